"""Measures, on request, a method's own time or the memory that solving takes."""
import contextlib
import gc
import inspect
import sys
import time
from array import array
from typing import Any, ContextManager, Iterator

from . import script
from .exchange import Json

TRACE_POINTS = 64
# Processor time leaves out what else the machine is doing, but Windows counts it in 16 ms ticks.
CLOCK = time.perf_counter if sys.platform == "win32" else time.process_time


def chosen(request: Json, names: Json, facts: Json) -> ContextManager[None]:
    """The meter that the request names. It writes what it finds into `facts`."""
    if "measure" not in request:
        return contextlib.nullcontext()
    if request["measure"] != "method":
        return memory(facts, request["measure"] == "trace")
    entry = script.table(names).get(request["method"], {})
    return method_time(names.get(entry.get("class", "")), entry.get("method") or "", facts)


@contextlib.contextmanager
def method_time(owner: Any, name: str, facts: Json) -> Iterator[None]:
    """Times the outermost calls of one method, leaving out the parsing and printing around it."""
    if not isinstance(owner, type) or not hasattr(owner, name):
        yield
        return
    original = inspect.getattr_static(owner, name)
    gc.disable()  # Its passes over a growing heap would bend the curve.

    def timed(self: Any, *args: Any, **named: Any) -> Any:
        setattr(owner, name, original)
        method = getattr(self, name)
        start = CLOCK()
        try:
            return method(*args, **named)
        finally:
            millis = 1000 * (CLOCK() - start)
            facts["method_millis"] = facts.get("method_millis", 0) + millis
            setattr(owner, name, timed)

    if not isinstance(original, (staticmethod, classmethod)):
        setattr(owner, name, timed)
    yield


@contextlib.contextmanager
def memory(facts: Json, trace: bool) -> Iterator[None]:
    """The peak of what Python allocates, and if asked its course, sampled at calls and returns."""
    import tracemalloc
    points = array("q", bytes(8 * TRACE_POINTS))
    events, stride = 0, 1

    def sample(*_: Any) -> None:
        nonlocal events, stride
        if events == stride * TRACE_POINTS:
            for i in range(TRACE_POINTS // 2):
                points[i] = points[2 * i]
            stride *= 2
        if events % stride == 0:
            points[events // stride] = tracemalloc.get_traced_memory()[0]
        events += 1

    tracemalloc.start()
    sys.setprofile(sample if trace else None)
    try:
        yield
    finally:
        sys.setprofile(None)
        facts["peak_bytes"] = tracemalloc.get_traced_memory()[1]
        facts["trace"] = " ".join(map(str, points[:-(-events // stride)]))
        tracemalloc.stop()
