"""Solver processes: starting them, talking to them without blocking, and killing them.

A worker is used by one thread at a time, and waits in a pool between scripts.
"""

import atexit
import json
import os
import selectors
import signal
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from searcher.backends.registry import Backend
from searcher.runtime.errors import InputError
from searcher.runtime.system import require_unix

MEMORY_VARIABLE = "SEARCHER_SOLVER_MEMORY"
DEFAULT_MEGABYTES = 1024

_SERVE = Path(__file__).with_name("serve.py")
_alive: set["Worker"] = set()
_idle: defaultdict[Backend, list["Worker"]] = defaultdict(list)


def _megabytes() -> str:
    text = os.environ.get(MEMORY_VARIABLE, str(DEFAULT_MEGABYTES))
    if not (text.isascii() and text.isdigit() and len(text) < 9 and int(text) >= 256):
        raise InputError(f"{MEMORY_VARIABLE}: give megabytes, at least 256, not {text[:40]!r}.")
    return text


class Worker:
    """One solver process, the leader of its own process group.

    A query is held back until the solver has loaded, so a deadline that passes during start-up
    does not cost the worker. It runs in the root folder, because z3 would load a library that lay
    in the current one.
    """

    def __init__(self, backend: Backend) -> None:
        require_unix()
        self.backend = backend
        self.ready = False
        self._busy = self._restarted = False
        self._unsent = memoryview(b"")
        self._received = bytearray()
        megabytes = _megabytes()
        theirs, self._lifeline = os.pipe()
        arguments = [str(backend.source), str(backend.location), str(theirs), megabytes]
        if backend.forks:  # A child that runs a program must get the chance to collect it.
            arguments.append(str(int(signal.SIGTERM if backend.program else signal.SIGKILL)))
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-S", str(_SERVE), *arguments],
                bufsize=0,
                cwd=os.sep,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                pass_fds=[theirs],
                start_new_session=True,
            )
        except OSError:
            os.close(self._lifeline)
            raise
        finally:
            os.close(theirs)
        assert self._process.stdin and self._process.stdout
        self._input, self._output = self._process.stdin, self._process.stdout
        os.set_blocking(self._input.fileno(), False)
        os.set_blocking(self._output.fileno(), False)
        _alive.add(self)

    @classmethod
    def take(cls, backend: Backend) -> "Worker":
        """A living worker from the pool, or a new one."""
        with suppress(IndexError):
            while (worker := _idle[backend].pop())._process.poll() is not None:
                worker.stop()
            return worker
        return cls(backend)

    def ask(self, query: dict[str, Any]) -> None:
        """Queue a query. `advance` sends it."""
        query = {**query, "location": self.backend.location}
        self._unsent = memoryview(json.dumps(query).encode() + b"\n")

    def advance(self) -> dict[str, Any] | None:
        """Move what data can move now. Returns the reply once it is whole, or the worker dead."""
        try:
            if self.ready and self._unsent:
                self._busy = True
                self._unsent = self._unsent[os.write(self._input.fileno(), self._unsent) :]
                return None
            chunk = os.read(self._output.fileno(), 1 << 16)
        except BlockingIOError:
            return None
        except BrokenPipeError:
            chunk = b""
        if not chunk:
            self.stop()
            return {"reason": f"the process died (status {self._process.returncode})"}
        if not self.ready and (self._restarted or chunk == b"\0"):
            self.ready = chunk.endswith(b"\0")  # What comes before it answers an old query.
            return None
        self._received += chunk
        return self._reply() if chunk.endswith(b"\n") else None

    def _reply(self) -> dict[str, Any]:
        try:
            reply = dict(json.loads(self._received))
        except (ValueError, TypeError):
            reply = {"reason": "unreadable reply", "failed": True}
        self._received.clear()
        self._busy = False
        if reply.get("failed"):
            self.stop()
        return reply

    def release(self) -> None:
        """Return the worker to the pool, or kill it if it is still solving and cannot restart."""
        if self._busy and self.backend.forks and self in _alive:
            self.ready, self._busy, self._restarted = False, False, True
            self._received.clear()
            os.kill(self._process.pid, signal.SIGUSR1)
        if self._busy:
            self.stop()
        elif self in _alive:
            _idle[self.backend].append(self)

    def stop(self) -> None:
        """Kill the worker and whatever it started, and collect it."""
        if self not in _alive:
            return
        try:
            if self.backend.forks:  # It has a child to collect.
                self._signal(signal.SIGTERM)
                self._input.close()
                with suppress(subprocess.TimeoutExpired):
                    self._process.wait(0.1)
        finally:
            self._signal(signal.SIGKILL)
            self._close()
            self._process.wait()

    def _signal(self, number: int) -> None:
        if self._process.returncode is None:  # Once collected, its id may be someone else's.
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, number)

    def _close(self) -> None:
        with suppress(KeyError):
            _alive.remove(self)
            os.close(self._lifeline)
            self._input.close()
            self._output.close()


def wait(workers: Iterable[Worker], until: float) -> None:
    """Sleep until one of the workers can advance, or until this time."""
    with selectors.DefaultSelector() as events:
        for worker in workers:
            if worker.ready and worker._unsent:
                events.register(worker._input, selectors.EVENT_WRITE)
            else:
                events.register(worker._output, selectors.EVENT_READ)
        events.select(min(until - time.monotonic(), 60))


@atexit.register
def stop_all() -> None:
    """Kill every worker. The next script starts a new one."""
    _idle.clear()
    for worker in list(_alive):
        worker.stop()


def _disown() -> None:
    """A forked child must neither use its parent's workers nor keep them alive."""
    _idle.clear()
    for worker in list(_alive):
        worker._close()
        worker._process.returncode = 0


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown)
