"""The two ways to start a child, each of which can end it with all that it started."""
import contextlib
import importlib
import os
import select
import signal
import sys
from typing import TYPE_CHECKING, Optional

from . import cells, child, limits

if TYPE_CHECKING:
    import subprocess

GRACE_SECONDS = 0.25
POLL_SECONDS = 0.02
STOPPED = -9


class Forker:
    """Forks the warm worker."""

    def __init__(self) -> None:
        self.pid = 0
        self.lines = open(os.dup(0), "rb", buffering=0)
        self.ended, bell = os.pipe()
        os.set_blocking(bell, False)
        signal.set_wakeup_fd(bell, warn_on_full_buffer=False)
        signal.signal(signal.SIGCHLD, lambda *_: None)
        limits.adopt_orphans()
        cells.supplied()  # Imports what most solutions do, once for all the children.
        importlib.import_module("dataclasses")
        self.fork = limits.quickest_fork()
        self.recorder = child.prepare()

    def next_line(self) -> bytes:
        return self.lines.readline()

    def run(self) -> int:
        self.pid = self.fork()
        if self.pid == 0:
            try:
                signal.set_wakeup_fd(-1)
                os.setsid()
                child.run(self.recorder)
            finally:
                os._exit(1)
        patience = None
        while True:
            ready = select.select([self.lines, self.ended], [], [], patience)[0]
            if not ready:
                return STOPPED
            if self.lines in ready:
                if not self.next_line():
                    sys.exit(1)
                os.kill(self.pid, signal.SIGXCPU)  # Asks it where it is.
                patience = GRACE_SECONDS
            if self.ended in ready:
                os.read(self.ended, 64)
                pid, status = os.waitpid(self.pid, os.WNOHANG)
                if pid:
                    return os.waitstatus_to_exitcode(status)

    def kill(self) -> None:
        if self.pid:
            try:
                os.killpg(self.pid, signal.SIGKILL)
            except OSError:
                pass  # The group is empty, as it nearly always is.
            try:
                if os.waitpid(self.pid, os.WNOHANG)[0] == 0:
                    os.kill(self.pid, signal.SIGKILL)
                    os.waitpid(self.pid, 0)
            except ChildProcessError:
                pass
            self.pid = 0
            limits.kill_orphans()


class Spawner:
    """Starts a new interpreter."""

    def __init__(self) -> None:
        import queue
        import threading
        self.process: Optional["subprocess.Popen[bytes]"] = None
        self.lines: "queue.Queue[bytes]" = queue.Queue()
        threading.Thread(target=self.read_lines, daemon=True).start()
        limits.adopt_orphans()

    def read_lines(self) -> None:
        with open(os.dup(0), "rb") as lines:
            for line in lines:
                self.lines.put(line)
        self.lines.put(b"")

    def next_line(self) -> bytes:
        return self.lines.get()

    def run(self) -> int:
        import subprocess
        self.process = subprocess.Popen(
            [sys.executable, sys.argv[0], "--child"], start_new_session=True,
            stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        while self.lines.empty():
            with contextlib.suppress(subprocess.TimeoutExpired):
                return self.process.wait(POLL_SECONDS)
        if not self.next_line():
            sys.exit(1)
        with contextlib.suppress(subprocess.TimeoutExpired, AttributeError):
            self.process.send_signal(signal.SIGXCPU)
            self.process.wait(GRACE_SECONDS)
        return STOPPED

    def kill(self) -> None:
        if self.process:
            with contextlib.suppress(OSError, AttributeError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.kill()
            self.process.wait()
            self.process = None
            limits.kill_orphans()
