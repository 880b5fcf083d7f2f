"""The command line. A command is a module with a function `command`, named in `COMMANDS`.

Command modules import what does the work inside that function, so `--help` stays quick.
"""

import os
import signal
import sys
from importlib import import_module
from typing import Annotated, NoReturn

import typer

from searcher._version import VERSION
from searcher.cli.output import complain, say
from searcher.cli.status import Status
from searcher.model.errors import InputError, InternalError

COMMANDS = (
    "ask",
    "run",
    "verify",
    "solve",
    "check",
    "list",
    "show",
)


class _Stopped(BaseException):
    """A signal asked the program to end. Its argument is the signal's number."""


def _version(wanted: bool) -> None:
    if wanted:
        say(f"searcher {VERSION}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Prove or refute claims about fair division. Try: searcher ask "positive_pf => ifs"

    Exit status: 0 settled, 1 not as expected or not verified, 2 bad input, 3 unknown, 4 a fault of
    the program.
    """


def build_app() -> typer.Typer:
    """The application with all its commands."""
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    app.callback()(_root)
    for name in COMMANDS:
        app.command(name)(import_module(f"{__name__}.command_{name}").command)
    return app


def execute(arguments: list[str]) -> int:
    """Run a command line and return its exit status. No exception gets out."""
    try:
        build_app()(arguments, prog_name="searcher")
    except SystemExit as end:
        return int(end.code or 0)
    except InputError as error:
        complain(f"error: {error}")
        return Status.BAD_INPUT
    except Exception as error:
        if os.environ.get("SEARCHER_DEBUG"):
            raise
        cause = error if isinstance(error, InternalError) else f"{type(error).__name__}: {error}"
        complain(f"internal error: {cause}\nPlease report it. SEARCHER_DEBUG=1 shows where it is.")
        return Status.FAULT
    return Status.SETTLED


def _stop(number: int, _: object) -> NoReturn:
    signal.signal(number, signal.SIG_DFL)  # A second one ends the program at once.
    raise _Stopped(number)


def main() -> NoReturn:
    """The `searcher` program."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, _stop)
    try:
        status = execute(sys.argv[1:])
    except _Stopped as stopped:
        complain("Interrupted.")
        status = 128 + stopped.args[0]
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)
    sys.exit(int(status))
