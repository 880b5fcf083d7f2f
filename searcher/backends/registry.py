"""The known solvers, and which of them are installed. Nothing here loads one."""

import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path

from searcher.runtime.errors import InputError
from searcher.runtime.suggest import did_you_mean

_SOLVERS = Path(__file__).with_name("solvers")


@dataclass(frozen=True)
class Backend:
    """A solver. `source` defines its `solve`, which needs a Python `package` or a `program`.

    In a race it starts after `delay` seconds, or sooner if all before it have given up.
    """

    name: str
    source: Path
    package: str = ""
    program: str = ""
    quantifiers: bool = True
    delay: float = 0.0

    @cached_property
    def location(self) -> str | None:
        """The program, or the folder that holds the package. None if it is not installed."""
        if self.program:
            beside = os.path.dirname(sys.executable)
            # A relative entry of PATH would run a program from the current folder.
            folders = os.pathsep.join(filter(os.path.isabs, [*os.get_exec_path(), beside]))
            return shutil.which(self.program, path=folders)
        if self.package:
            spec = find_spec(self.package)
            return str(Path(spec.origin).absolute().parents[1]) if spec and spec.origin else None
        return str(self.source.parent)

    @cached_property
    def version(self) -> str:
        """The installed version, from the program's banner or the package's record."""
        try:
            if self.program:
                command = [str(self.location), "--version"]
                text = subprocess.run(command, capture_output=True, text=True, timeout=2).stdout
            else:
                records = Path(str(self.location)).glob(f"{self.package}*.dist-info")
                text = " ".join(record.name for record in records)
        except (OSError, subprocess.TimeoutExpired):
            text = ""
        match = re.search(r"\d+(\.\d+)+", text)
        return match[0] if match else "unknown"

    @property
    def forks(self) -> bool:
        """Whether its worker answers through a child, which can be replaced quickly."""
        return bool(self.package or self.program)

    def accepts(self, logic: str) -> bool:
        """Whether it is installed and can read scripts of this logic."""
        return self.location is not None and (self.quantifiers or logic.startswith("QF_"))


BACKENDS = {
    backend.name: backend
    for backend in (
        Backend("z3", _SOLVERS / "z3.py", package="z3", delay=0.05),
        Backend("yices", _SOLVERS / "yices.py", program="yices-smt2", quantifiers=False),
        Backend("cvc5", _SOLVERS / "cvc5.py", package="cvc5", delay=1.0),
    )
}


def check_solver_name(name: str) -> None:
    """Refuse anything but `auto` and the installed solvers."""
    names = ["auto", *BACKENDS]
    if name not in names:
        raise InputError(
            f"Unknown solver {str(name)[:40]!r}.{did_you_mean(str(name), names)}"
            f" The solvers are {', '.join(names)}."
        )
    if name != "auto" and BACKENDS[name].location is None:
        remedy = name if name == "cvc5" else f"{name}-solver"
        raise InputError(f"The solver {name} is not installed. Run: pip install {remedy}")


def solver_versions() -> dict[str, str]:
    """The version of each installed solver."""
    return {name: backend.version for name, backend in BACKENDS.items() if backend.location}
