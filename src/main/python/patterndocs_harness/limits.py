"""What each system offers to bound a child's memory and to end its descendants."""
import contextlib
import functools
import os
import signal
import struct
import sys
import time
from typing import Any

from .exchange import report

if sys.platform != "win32":
    import resource

PR_SET_PDEATHSIG = 1
PR_SET_CHILD_SUBREAPER = 36


@functools.lru_cache(maxsize=None)
def _prctl() -> Any:
    try:
        import ctypes
        return ctypes.CDLL(None).prctl if sys.platform == "linux" else None
    except (ImportError, OSError, AttributeError):
        return None


def adopt_orphans() -> None:
    """On Linux, makes a descendant that left the child's process group the worker's own."""
    if _prctl():
        _prctl()(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)


def kill_orphans() -> None:
    with contextlib.suppress(ChildProcessError):
        while _prctl():
            if os.waitpid(-1, os.WNOHANG)[0]:
                continue
            for pid in filter(str.isdigit, os.listdir("/proc")):
                with contextlib.suppress(OSError, IndexError), open(f"/proc/{pid}/stat", "rb") as f:
                    if int(f.read().rpartition(b")")[2].split()[1]) == os.getpid():
                        os.kill(int(pid), signal.SIGKILL)
            time.sleep(0.001)


def confine(memory: int) -> None:
    """Called in the child, before any project code."""
    if sys.platform == "win32":
        _join_job_object(memory)
        return
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    if _prctl():
        _prctl()(PR_SET_PDEATHSIG, int(signal.SIGKILL), 0, 0, 0)
    if sys.platform == "darwin":
        import threading
        threading.Thread(target=_poll_memory, args=(memory,), daemon=True).start()
    else:
        with contextlib.suppress(ValueError):  # A lower limit is already in force.
            resource.setrlimit(resource.RLIMIT_AS, (memory, memory))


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
