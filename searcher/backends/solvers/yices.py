"""Yices, run as a separate program because it is under the GPL."""

import os
import re
import signal
import subprocess
from contextlib import suppress
from typing import Any


def solve(query: dict[str, Any]) -> dict[str, Any]:
    """Decide one script in a new process. Only its linear engine can give a core."""
    core = query["core"] and query["logic"] == "QF_LRA"
    commands = [
        "(set-option :produce-unsat-cores true)" if core else "",
        f"(set-option :random-seed {query['seed']})" if query["seed"] else "",
        f"(set-logic {query['logic']})",
        query["body"],
        "(check-sat)",
    ]
    with subprocess.Popen(
        [query["location"]], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as program:
        assert program.stdin and program.stdout
        signal.signal(signal.SIGTERM, lambda *_: _leave(program))
        print("\n".join(commands), file=program.stdin, flush=True)
        status = program.stdout.readline().strip()
        if status == "sat":
            requests = "".join(f"(get-value ({name}))\n" for name in query["variables"])
            return {"status": status, "model": _values(program.communicate(requests)[0])}
        if status == "unsat" and core:
            names = program.communicate("(get-unsat-core)\n")[0].strip()
            if re.fullmatch(r'\([^()"]*\)', names):
                return {"status": status, "core": names[1:-1].split()}
    return {"status": status, "reason": status[:300] or "the program died"}


def _leave(program: "subprocess.Popen[str]") -> None:
    """End this process, and before that the program. `Popen.wait` is not safe in a handler."""
    with suppress(ChildProcessError):
        if program.returncode is None and not os.waitpid(program.pid, os.WNOHANG)[0]:
            os.kill(program.pid, signal.SIGKILL)
            os.waitpid(program.pid, 0)
    os._exit(0)


def _values(output: str) -> dict[str, str]:
    values = {}
    for name, text in re.findall(r"^\(\((\S+) (.*)\)\)$", output, re.MULTILINE):
        if text in ("true", "false"):
            values[name] = str(int(text == "true"))
        elif re.fullmatch(r"[-/()\d ]+", text):  # An irrational comes as a rounded decimal.
            values[name] = "-" * text.count("-") + "/".join(re.findall(r"\d+", text))
    return values
