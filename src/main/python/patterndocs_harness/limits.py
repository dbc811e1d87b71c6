"""What each system offers to start a child, bound its memory and end its descendants."""
import contextlib
import functools
import os
import signal
import struct
import sys
import time
from typing import Any, Callable, Iterator

from .exchange import Json, report

if sys.platform != "win32":
    import resource

PR_SET_CHILD_SUBREAPER = 36
# Online judges allow 100,000 calls, and a call through functools.cache counts twice.
DEEPEST = 202_000
STACK_BYTES = 1 << 30


@functools.lru_cache(maxsize=None)
def _linux(function: str) -> Any:
    """A function of Linux's C library, or None."""
    try:
        import ctypes
        return getattr(ctypes.PyDLL(None), function) if sys.platform == "linux" else None
    except (ImportError, OSError, AttributeError):
        return None


def quickest_fork() -> Callable[[], int]:
    """C's fork. os.fork's handlers double its cost, and are not needed with only one thread."""
    threading = sys.modules.get("threading")
    if not _linux("fork") or (threading and threading.active_count() > 1):
        return os.fork

    def fork() -> int:
        pid: int = _linux("fork")()
        return os.fork() if pid < 0 else pid

    return fork


def adopt_orphans() -> bool:
    """On Linux, makes a descendant that left the child's process group the worker's own."""
    return bool(_linux("prctl")) and _linux("prctl")(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) == 0


def kill_orphans() -> None:
    while _linux("prctl"):
        try:
            if os.waitpid(-1, os.WNOHANG)[0]:
                continue
        except ChildProcessError:
            return
        for pid in filter(str.isdigit, os.listdir("/proc")):
            with contextlib.suppress(OSError, IndexError), open(f"/proc/{pid}/stat", "rb") as stat:
                if int(stat.read().rpartition(b")")[2].split()[1]) == os.getpid():
                    os.kill(int(pid), signal.SIGKILL)
        time.sleep(0.001)


def forbid_core_files() -> None:
    if sys.platform != "win32":
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def allow_deep_recursion() -> None:
    """Linux lets the stack grow. Elsewhere the limit stays low where each call uses that stack."""
    if sys.version_info >= (3, 12):  # Calls through C have a fixed limit, so the cache avoids C.
        modules: dict[str, Any] = sys.modules
        modules["_functools"], own = None, modules.pop("functools")
        setattr(own, "_lru_cache_wrapper", __import__("functools")._lru_cache_wrapper)
        sys.modules["functools"] = own
        del sys.modules["_functools"]
    if sys.platform == "linux":
        ceiling = resource.getrlimit(resource.RLIMIT_STACK)[1]
        size = STACK_BYTES if ceiling < 0 else min(ceiling, STACK_BYTES)
        resource.setrlimit(resource.RLIMIT_STACK, (size, ceiling))
    deep = sys.platform == "linux" or sys.version_info >= (3, 11)
    sys.setrecursionlimit(DEEPEST if deep else 2_000)


def confine(memory: int) -> None:
    """Called in the child, before any project code."""
    if sys.platform == "win32":
        _join_job_object(memory)
    elif sys.platform == "darwin":
        import threading
        threading.Thread(target=_poll_memory, args=(memory,), daemon=True).start()
    else:
        ceiling = resource.getrlimit(resource.RLIMIT_AS)[1]
        if not 0 <= ceiling < memory:
            resource.setrlimit(resource.RLIMIT_AS, (memory, ceiling))


class TooSlow(BaseException):
    """The code has used up its share of processor time."""


@contextlib.contextmanager
def processor_time(seconds: float, row: Json) -> Iterator[None]:
    """Interrupts slow code, and marks its row. On Windows only the job's time limit applies."""
    def interrupt(*_: Any) -> None:
        row["slow"] = True
        raise TooSlow(f"one input took more than {seconds:g} s")

    with contextlib.ExitStack() as cleanup:
        if sys.platform != "win32":
            signal.signal(signal.SIGPROF, interrupt)
            signal.setitimer(signal.ITIMER_PROF, seconds, seconds)
            cleanup.callback(signal.setitimer, signal.ITIMER_PROF, 0)
        yield


def lift() -> None:
    """Takes the memory limit away, once the project's code has ended."""
    if sys.platform not in ("win32", "darwin"):
        ceiling = resource.getrlimit(resource.RLIMIT_AS)[1]
        resource.setrlimit(resource.RLIMIT_AS, (ceiling, ceiling))


def _poll_memory(memory: int) -> None:
    """macOS does not enforce RLIMIT_AS."""
    while resource.getrusage(resource.RUSAGE_SELF).ru_maxrss <= memory:
        time.sleep(0.02)
    report(verdict="error", message=f"the code used more than {memory >> 20} MiB of memory",
           passing_fault=True)
    os._exit(0)


def _join_job_object(memory: int) -> None:
    """Windows ends every process of the job when the child, which holds its only handle, ends."""
    import ctypes
    kernel = getattr(ctypes, "WinDLL")("kernel32")
    kernel.CreateJobObjectW.restype = kernel.GetCurrentProcess.restype = ctypes.c_void_p
    job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
    process_memory, kill_on_close, extended_limits = 0x100, 0x2000, 9
    info = struct.pack("qqINNINII6Q4N", 0, 0, process_memory | kill_on_close, *[0] * 12,
                       memory, 0, 0, 0)
    kernel.SetInformationJobObject(job, extended_limits, info, len(info))
    kernel.AssignProcessToJobObject(job, ctypes.c_void_p(kernel.GetCurrentProcess()))
