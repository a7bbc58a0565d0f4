"""Stops work that takes too long. SymPy has no way to be asked to stop."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache


class OutOfTime(BaseException):
    """Not an `Exception`, so that no handler inside SymPy swallows it."""


def _stop(*_: object) -> None:
    raise OutOfTime


@cache
def _listen() -> None:
    """Once for all, since setting a handler costs as much as solving a small problem."""
    signal.signal(signal.SIGVTALRM, _stop)


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Processor time where signals can measure it, so that a busy machine changes no verdict."""
    if hasattr(signal, "setitimer") and threading.current_thread() is threading.main_thread():
        if signal.getitimer(signal.ITIMER_VIRTUAL)[0]:
            yield  # An outer limit is running already.
            return
        _listen()
        signal.setitimer(signal.ITIMER_VIRTUAL, seconds, 0.5)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        return
    import ctypes

    arguments = ctypes.c_ulong(threading.get_ident()), ctypes.py_object(OutOfTime)
    timer = threading.Timer(seconds, ctypes.pythonapi.PyThreadState_SetAsyncExc, arguments)
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
