"""The main program of a worker: `serve.py SOURCE LOCATION LIFELINE MEGABYTES [SIGNAL]`.

It loads one solver's file, writes a zero byte, and then answers each line of JSON with one line
of JSON. It runs outside the package, so that it starts quickly. With SIGNAL a child does the
answering. On SIGUSR1 it gets that signal and a new one takes its place, which spares a new start.
"""

import fcntl
import json
import os
import resource
import signal
import sys
from contextlib import suppress
from select import select
from typing import Any


def _die_with_parent(lifeline: int) -> None:
    """End this process group once the parent's end of the pipe closes, however the parent ends.

    On Linux the kernel does it, so it works inside a solver that never lets Python run.
    Elsewhere a child process keeps watch.
    """
    if sys.platform == "linux":
        signal.signal(signal.SIGIO, signal.SIG_DFL)
        signal.pthread_sigmask(signal.SIG_SETMASK, ())
        fcntl.fcntl(lifeline, fcntl.F_SETOWN, -os.getpid())
        fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC | os.O_NONBLOCK)
        with suppress(BlockingIOError):
            os.read(lifeline, 1)  # Nothing is ever written, so this returns only if it has closed.
            sys.exit()
    elif os.fork() == 0:
        os.closerange(0, 3)
        os.read(lifeline, 1)
        os.killpg(0, signal.SIGKILL)


def _limit_resources(megabytes: int) -> None:
    for kind, most in ((resource.RLIMIT_AS, megabytes << 20), (resource.RLIMIT_CORE, 0)):
        with suppress(ValueError, OSError):  # A tighter limit is already in force.
            resource.setrlimit(kind, (most, most))


def _fork_for_ever(ending: int) -> None:
    """Returns in each child. This process ends as soon as one ends unasked, or on SIGTERM."""
    awaited = {signal.SIGUSR1, signal.SIGTERM, signal.SIGCHLD}
    signal.signal(signal.SIGCHLD, lambda *_: None)  # Some systems drop a signal without a handler.
    signal.pthread_sigmask(signal.SIG_BLOCK, awaited)
    while child := os.fork():
        while (received := signal.sigwait(awaited)) == signal.SIGCHLD:
            ended, status = os.waitpid(child, os.WNOHANG)
            if ended:
                os._exit(abs(os.waitstatus_to_exitcode(status)))
        os.kill(child, ending)
        os.waitpid(child, 0)
        if received == signal.SIGTERM:
            os._exit(0)
        # The next child must not answer what is left of the query that was given up.
        while select([0], [], [], 0)[0]:
            if not os.read(0, 1 << 16):
                os._exit(0)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, awaited)


def main(source: str, location: str, lifeline: str, megabytes: str, ending: str = "") -> None:
    """Serve until the input ends. After a failure the solver is not trusted again."""
    _die_with_parent(int(lifeline))
    _limit_resources(int(megabytes))
    replies = os.fdopen(os.dup(1), "w", buffering=1)
    os.dup2(2, 1)  # Whatever a solver prints is not a reply.
    sys.path.append(location)
    solver: dict[str, Any] = {"__name__": "solver"}
    try:
        with open(source, encoding="utf-8") as file:
            exec(compile(file.read(), source, "exec"), solver)
        if ending:
            _fork_for_ever(int(ending))
        print(end="\0", file=replies, flush=True)
        for line in sys.stdin:
            replies.write(json.dumps(solver["solve"](json.loads(line))) + "\n")
    except Exception as error:
        reason = "out of memory" if isinstance(error, MemoryError) else str(error)[:300]
        replies.write(json.dumps({"reason": reason, "failed": True}) + "\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
