"""Running the program as a real process, and watching what it leaves behind."""

import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import psutil

SEARCHER = [sys.executable, "-m", "searcher"]
PATIENCE = 120
# A true claim that the direct encoding cannot settle, so its solver stays busy.
ENDLESS = {"claim": "positive_pf => be_core", "agents": "4", "alternatives": "5"}


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return found


def alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


@contextmanager
def started(command, **options):
    """A process that is killed, with its descendants, when the block ends."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True} | options
    with psutil.Popen([str(part) for part in command], **options) as process:
        try:
            yield process
        finally:
            with suppress(psutil.NoSuchProcess):
                for member in (*process.children(recursive=True), process):
                    with suppress(psutil.NoSuchProcess):
                        member.kill()


def write_query(path, **keys):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("".join(f"{key} = {value!r}\n" for key, value in keys.items()))
    return path
