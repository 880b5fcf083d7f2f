"""Several solvers at work on one script."""

import time
from collections.abc import Iterable
from typing import Any

from searcher.backends.interface import Answer, Script, read_answer
from searcher.backends.registry import Backend
from searcher.backends.worker import Worker, wait


class Race:
    """A context in which solvers start one after another. Leaving it kills those still solving."""

    def __init__(self, script: Script, seed: int, core: bool) -> None:
        self._script = script
        self._query = {**vars(script), "seed": seed % 2**31, "core": core}
        self._core = core
        self._waiting: list[Backend] = []
        self._running: list[Worker] = []
        self._entered: set[Backend] = set()
        self._began: float | None = None
        self.last_reply: dict[str, Any] = {}

    def __enter__(self) -> "Race":
        return self

    def __exit__(self, error: object, *_: object) -> None:
        for worker in self._running:
            if error:  # An interrupt may have struck in the middle of an exchange.
                worker.stop()
            worker.release()

    def enter(self, backends: Iterable[Backend]) -> None:
        """Queue those of these solvers that have not been queued before."""
        self._waiting += [backend for backend in backends if backend not in self._entered]
        self._entered.update(self._waiting)

    @property
    def unfinished(self) -> list[str]:
        """The solvers that have started and not answered."""
        return [worker.backend.name for worker in self._running]

    def next_answer(self, deadline: float) -> Answer | None:
        """The next solver's answer; None at the deadline, or if all have answered."""
        while (self._running or self._waiting) and time.monotonic() < deadline:
            if time.monotonic() >= (due := self._next_start()):
                backend = self._waiting.pop(0)
                try:
                    self._running.append(Worker.take(backend))
                except OSError as error:
                    return self._answer(backend, {"reason": f"cannot start: {error}"})
                self._running[-1].ask(self._query)
                continue
            wait(self._running, min(due, deadline))
            for worker in self._running:
                if (reply := worker.advance()) is not None:
                    self._running.remove(worker)
                    worker.release()
                    return self._answer(worker.backend, reply)
        return None

    def _next_start(self) -> float:
        """When the next solver is due. Delays do not count the first solver's start-up."""
        if not self._waiting:
            return float("inf")
        if not self._running:
            return 0.0
        if self._began is None:
            self._began = time.monotonic() + (0.0 if self._running[0].ready else 0.2)
        return self._began + self._waiting[0].delay

    def _answer(self, backend: Backend, reply: dict[str, Any]) -> Answer:
        self.last_reply = reply
        return read_answer(reply, self._script, backend.name, self._core)
