"""Stops work that takes too long. SymPy has no way to be asked to stop."""

import signal
import threading
from collections.abc import Callable
from functools import cache

_HAS_TIMER = hasattr(signal, "setitimer")


class OutOfTime(BaseException):
    """Not an `Exception`, so that no handler inside SymPy swallows it."""


def _stop(*_: object) -> None:
    raise OutOfTime


@cache
def _listen() -> None:
    """Once for all, since setting a handler costs as much as solving a small problem."""
    signal.signal(signal.SIGVTALRM, _stop)


class time_limit:
    """Processor time where signals can measure it, so that a busy machine changes no verdict."""

    # Whether the signal's one timer is taken, by an outer limit.
    _running = False

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._cancel: Callable[[], None] | None = None

    def __enter__(self) -> None:
        if not _HAS_TIMER or threading.current_thread() is not threading.main_thread():
            self._cancel = _watch_from_a_thread(self._seconds)
        elif not time_limit._running:
            _listen()
            time_limit._running, self._cancel = True, _stop_timer
            signal.setitimer(signal.ITIMER_VIRTUAL, self._seconds, 0.5)

    def __exit__(self, *_: object) -> None:
        if self._cancel:
            self._cancel()


def _stop_timer() -> None:
    time_limit._running = False
    signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def _watch_from_a_thread(seconds: float) -> Callable[[], None]:
    import ctypes

    arguments = ctypes.c_ulong(threading.get_ident()), ctypes.py_object(OutOfTime)
    timer = threading.Timer(seconds, ctypes.pythonapi.PyThreadState_SetAsyncExc, arguments)
    timer.start()
    return timer.cancel
