"""The warm process. It runs no project code itself: it forks a child for each job.

Java sends a line: "run", or "warm" and a JSON list of files to compile first, or during a job
"stop". The worker answers with the child's exit status. The end of its input, which comes with
the end of the JVM, ends the child and the worker. It does as little as it can per job, because
after a fork each page of memory that either side writes to costs a fault.
"""
import _thread
import contextlib
import gc
import json
import os
import select
import shutil
import signal
import sys
from typing import BinaryIO

from . import child, limits, script, supplied
from .exchange import SCRATCH

GRACE_SECONDS = 0.25
STOPPED = -9
# What most solutions do, done once for all the children. The typing module caches these types.
WARM_UP = """import dataclasses
for T in int, str, bool, float, Any: List[List[T]], Optional[T], Dict[str, T], List[Optional[T]]"""


def run_once() -> None:
    """Where there is no fork, a worker does one job itself, and Java starts another."""
    lines, _ = open(os.dup(0), "rb", buffering=0), os.dup(1)  # Java waits until this copy closes.
    lines.readline()
    _thread.start_new_thread(lambda: (lines.readline(), os._exit(1)), ())
    limits.adopt_orphans()
    child.run(child.prepare())
    limits.kill_orphans()
    os._exit(0)


def serve() -> None:
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: sys.exit(1))
    with contextlib.suppress(OSError):
        os.setsid()  # Outlives a kill of the JVM's process group, to clean up after it.
    lines, answers, (ended, bell) = open(os.dup(0), "rb", buffering=0), os.dup(1), os.pipe()
    os.set_blocking(bell, False)
    signal.set_wakeup_fd(bell, warn_on_full_buffer=False)
    signal.signal(signal.SIGCHLD, lambda *_: None)
    adopts = limits.adopt_orphans()
    exec(WARM_UP, dict(supplied.always()))
    fork, recorder, pid = limits.quickest_fork(), child.prepare(), 0
    gc.freeze()
    try:
        while line := lines.readline():
            if line.startswith(b"warm"):
                solution, *imported = json.loads(line[len(b"warm"):])
                script.warm(solution)
                recorder.warm(solution, imported)
                gc.freeze()
            if line.startswith(b"stop"):
                continue
            if (pid := fork()) == 0:
                try:
                    signal.set_wakeup_fd(-1)
                    os.setsid()
                    child.run(recorder)
                    os._exit(0)
                finally:
                    os._exit(1)
            status = _wait(pid, lines, ended)
            if not adopts or _has_children():
                _kill(pid)
            pid = 0
            os.write(answers, b"\npatterndocs-status:%d\n" % status)
    finally:
        _kill(pid)
        shutil.rmtree(SCRATCH, ignore_errors=True)


def _wait(pid: int, lines: BinaryIO, ended: int) -> int:
    patience = None
    while ready := select.select([lines, ended], [], [], patience)[0]:
        if lines in ready:
            if not lines.readline():
                sys.exit(1)
            os.kill(pid, signal.SIGXCPU)  # Asks it where it is.
            patience = GRACE_SECONDS
        if ended in ready and os.read(ended, 64) and (found := os.waitpid(pid, os.WNOHANG))[0]:
            return os.waitstatus_to_exitcode(found[1])
    return STOPPED


def _has_children() -> bool:
    try:
        os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOHANG | os.WNOWAIT)
    except ChildProcessError:
        return False
    return True


def _kill(pid: int) -> None:
    """Ends a child with all that it started."""
    if pid:
        with contextlib.suppress(OSError):  # The group is empty, as it nearly always is.
            os.killpg(pid, signal.SIGKILL)
        with contextlib.suppress(ChildProcessError):
            if os.waitpid(pid, os.WNOHANG)[0] == 0:
                os.kill(pid, signal.SIGKILL)
                os.waitpid(pid, 0)
        limits.kill_orphans()
