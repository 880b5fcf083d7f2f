"""The commands, put together. Each is a module in `commands`.

Command modules import what does the work inside that function, so `--help` stays quick.
"""

from collections.abc import Callable, Sequence
from importlib import import_module
from inspect import Parameter, Signature, signature
from typing import Annotated, Any, get_args

import typer

from searcher._version import VERSION
from searcher.cli.options import given
from searcher.cli.output import say

COMMANDS = (
    "ask",
    "run",
    "paper",
    "verify",
    "solve",
    "check",
    "atlas",
    "scorecard",
    "screen",
    "list",
    "show",
)

# Every command takes these, so a script can pass them to all. Ignoring one changes no answer.
_EVERYWHERE = {"jobs": int, "seed": int, "timeout": float}
# Without a value, these write to stdout.
_EXPORTS = ("--latex", "--smtlib")


def run_app(arguments: Sequence[str]) -> None:
    """Run a command line. Only the command that it names is loaded."""
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    app.callback()(_root)
    for name in [word for word in arguments[:1] if word in COMMANDS] or COMMANDS:
        app.command(name)(_expanded(import_module(f"{__package__}.commands.{name}").command))
    followed = zip(arguments, [*arguments[1:], "--"], strict=False)
    app([_spelt_out(word, following) for word, following in followed], prog_name="searcher")


def _spelt_out(word: str, following: str) -> str:
    return f"{word}=-" if word in _EXPORTS and following.startswith("--") else word


def _expanded(command: Callable[..., None]) -> Callable[..., None]:
    """The command with its groups of options written out, and with all of `_EVERYWHERE`."""
    own, groups = signature(command).parameters, {}
    flat: dict[str, Parameter] = {}
    for name, parameter in own.items():
        if isinstance(members := get_args(parameter.annotation)[-1], dict):
            groups[name] = members
            flat |= {key: _option(key, kind) for key, kind in members.items()}
        else:
            flat[name] = parameter.replace(kind=Parameter.KEYWORD_ONLY)
    for name, kind in _EVERYWHERE.items():
        flat.setdefault(name, _option(name, Annotated[kind | None, typer.Option(hidden=True)]))

    def expanded(**options: Any) -> None:
        for name, members in groups.items():
            options[name] = given(**{key: options[key] for key in members})
        command(**{name: options[name] for name in own})

    vars(expanded)["__signature__"] = Signature(list(flat.values()))
    expanded.__doc__ = command.__doc__
    return expanded


def _option(name: str, kind: Any) -> Parameter:
    return Parameter(name, Parameter.KEYWORD_ONLY, default=None, annotation=kind)


def _version(wanted: bool) -> None:
    if wanted:
        say(f"searcher {VERSION}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Prove or refute claims about fair division.

    Try: searcher ask "positive_pf => ifs"

    Exit status: 0 settled, 1 not as expected or not verified, 2 bad input, 3 unknown, 4 a fault of
    the program.
    """
