"""A worker process. It takes pickled calls on standard input and answers on standard output.

It exits when its input closes, so it cannot outlive the server, however the server ends.
"""

from __future__ import annotations

import os
import pickle
import queue
import signal
import threading
import time
import traceback
from contextlib import suppress
from typing import IO, Any

import psutil

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.errors import ElectionError
from mpb_dash.ui.background import searches

SECONDS_BETWEEN_REPORTS = 0.05
SECONDS_TO_KEEP_A_SEARCH = 600
OUT_OF_TIME = "This did not finish in the time allowed."
CRASHED = "The calculation stopped unexpectedly. Nothing was lost."


def send(stream: IO[bytes], message: object) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()


class _Worker:
    """The worker's end of the pipe: it runs calls, and sends back progress and results."""

    def __init__(self) -> None:
        self._output = os.fdopen(os.dup(1), "wb")
        # On Windows a library can hang as it loads, while another thread reads standard input.
        self._input = os.fdopen(os.dup(0), "rb")
        with open(os.devnull, "rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        os.dup2(2, 1)  # whatever a library prints must not get into the answers
        self._calls: queue.Queue[Any] = queue.Queue()
        self._stop = threading.Event()
        self._sending = threading.Lock()
        self._progress: list[object] = []

    def serve(self) -> None:
        for target in (self._listen, self._report):
            threading.Thread(target=target, daemon=True).start()
        while True:
            function, arguments, seconds = self._next_call()
            clock = Clock(seconds, self._stop.is_set, self._note)
            try:
                answer = "done", function(*arguments, clock)
            except (ElectionError, OutOfTime) as error:
                answer = "refused", str(error) or OUT_OF_TIME
            except Exception:
                traceback.print_exc()
                answer = "crashed", CRASHED
            with self._sending:
                self._progress = []
                send(self._output, answer)
            del arguments, answer  # an idle worker holds no ballots, but for a paused search's

    def _next_call(self) -> Any:
        """Wait for a call. After a long wait, forget any paused search, and the ballots in it."""
        with suppress(queue.Empty):
            return self._calls.get(timeout=SECONDS_TO_KEEP_A_SEARCH)
        searches.paused = {}
        return self._calls.get()

    def _note(self, progress: object) -> None:
        self._progress = [progress]

    def _report(self) -> None:
        """Send the latest progress at intervals. Reports made in between are skipped."""
        sent = self._progress
        while True:
            time.sleep(SECONDS_BETWEEN_REPORTS)
            with self._sending:
                if self._progress and self._progress is not sent:
                    sent = self._progress
                    send(self._output, ("progress", sent[0]))

    def _listen(self) -> None:
        """Queue each call from the server, where None means stop. Exit when the pipe closes."""
        try:
            while True:
                call = pickle.load(self._input)
                if call is None:
                    self._stop.set()
                else:
                    self._stop.clear()
                    self._calls.put(call)
                del call
        finally:
            os._exit(0)


def _lower_priority() -> None:
    """Let the server's pages come before this process's calculations."""
    psutil.Process().nice(psutil.BELOW_NORMAL_PRIORITY_CLASS if psutil.WINDOWS else 19)


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the server's to handle
    _lower_priority()
    searches.paused = {}
    _Worker().serve()
