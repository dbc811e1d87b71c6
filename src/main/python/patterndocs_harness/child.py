"""One job, in a process of its own, from its limits to its reply."""
import atexit
import linecache
import os
import random
import signal
import sys
import traceback
from types import FrameType
from typing import Iterable, Optional

from . import causes, exchange, imports, jobs, limits
from .exchange import Failure, Json


def prepare() -> imports.Recorder:
    """What every job needs. A worker that forks does it once, for its children to inherit."""
    exchange.take_streams()
    limits.forbid_core_files()
    if hasattr(signal, "SIGXCPU"):
        signal.signal(signal.SIGXCPU, say_where)
    limits.allow_deep_recursion()
    sys.breakpointhook = refuse_breakpoint
    atexit._clear()
    return imports.Recorder()


def run(recorder: imports.Recorder) -> None:
    pid = os.getpid()
    request = exchange.request()
    random.seed()  # A forked child would otherwise draw the same numbers as every other.
    limits.confine(request["memory_bytes"])
    recorder.start(request["solutions"])
    exchange.report(pid=pid)
    try:
        reply: Json = {"verdict": "pass", **jobs.JOBS[request["job"]](request)}
    except BaseException as error:
        limits.lift()  # Leaves room to report that memory ran out.
        reply = explain(error, request)
    exchange.flush()
    if os.getpid() == pid:
        exchange.report(**reply, files=sorted(recorder.files), sources=recorder.sources)


def refuse_breakpoint() -> None:
    raise RuntimeError("breakpoint() works only under `site run --case N`, on a terminal")


def say_where(_signal: int, frame: Optional[FrameType]) -> None:
    exchange.report(frames=places(reversed(list(traceback.walk_stack(frame)))))
    os._exit(1)


def places(stack: Iterable[tuple[FrameType, int]]) -> list[tuple[str, int, int]]:
    """The lines of samples and project files, outermost first and each once."""
    lines = [(it.f_code.co_filename, line or it.f_code.co_firstlineno) for it, line in stack]
    return [it for path, line in dict.fromkeys(lines[::-1]) for it in place(path, line)][::-1]


def place(path: str, line: int) -> list[tuple[str, int, int]]:
    """With the column at which the line's code starts. There is none outside the project."""
    name = path if path.startswith("<sample ") else imports.from_root(path)
    text = linecache.getline(path, line) if name else ""
    return [(name, line, 1 + len(text) - len(text.lstrip(" \t")))] if name else []


def explain(error: BaseException, request: Json) -> Json:
    """The reply for an exception. A Failure adds its own words to those of its cause."""
    own = error.reply if isinstance(error, Failure) else {}
    cause = error.__cause__ if own else error
    if cause is None:
        return own
    frames = own.get("frames", []) + places(traceback.walk_tb(cause.__traceback__))
    if isinstance(cause, SyntaxError):
        frames += place(cause.filename or "", cause.lineno or 1)
    if not (own or frames or isinstance(cause, (SyntaxError, MemoryError, SystemExit))):
        own = {"message": "the harness crashed: ", "cause": "driver"}  # No project code ran.
    wrong = isinstance(cause, AssertionError) and request["job"] == "claims"
    found = causes.of(cause, describe(cause, request))
    return {**found, **own, "verdict": "fail" if wrong else "error", "frames": frames,
            "message": own.get("message", "") + found["message"],
            "passing_fault": isinstance(cause, (MemoryError, OSError))}


def describe(error: BaseException, request: Json) -> str:
    if isinstance(error, MemoryError):
        return f"MemoryError: the limit is {request['memory_bytes'] >> 20} MiB"
    if isinstance(error, limits.TooSlow):
        return str(error)
    if isinstance(error, SystemExit):
        return f"sys.exit({error.code!r}) was called"
    try:
        text = str(error.msg if isinstance(error, SyntaxError) else error)
    except Exception:
        text = ""
    line = text.strip().split("\n")[0][:500]
    return f"{type(error).__name__}: {line}" if line else type(error).__name__
