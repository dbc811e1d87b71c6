"""The two ways to start a child, each of which can end it with all that it started."""
import contextlib
import json
import os
import select
import signal
import sys
from typing import TYPE_CHECKING, Optional

from . import child, limits
from .exchange import REQUEST, Json, write

if TYPE_CHECKING:
    import subprocess

GRACE_SECONDS = 0.25


class Forker:
    """Forks the warm worker."""

    def __init__(self) -> None:
        self.pid = 0
        self.ended, self.bell = os.pipe()
        os.set_blocking(self.bell, False)
        signal.set_wakeup_fd(self.bell, warn_on_full_buffer=False)
        signal.signal(signal.SIGCHLD, lambda *_: None)
        limits.adopt_orphans()

    def next_request(self) -> bytes:
        return sys.stdin.buffer.readline()

    def start(self, request: Json) -> None:
        self.pid = os.fork()
        if self.pid == 0:
            try:
                signal.set_wakeup_fd(-1)
                for number in (signal.SIGCHLD, signal.SIGTERM, signal.SIGHUP, signal.SIGINT):
                    signal.signal(number, signal.SIG_DFL)
                os.close(self.ended)
                os.close(self.bell)
                os.setsid()
                child.run(request)
            finally:
                os._exit(1)

    def wait(self, seconds: float) -> Optional[int]:
        ready = select.select([0, self.ended], [], [], seconds)[0]
        if 0 in ready:
            sys.exit(1)  # No request comes during a job, so this is the end of the input.
        if ready:
            os.read(self.ended, 4096)
        pid, status = os.waitpid(self.pid, os.WNOHANG)
        return os.waitstatus_to_exitcode(status) if pid else None

    def interrupt(self) -> None:
        """Asks the child where it is."""
        with contextlib.suppress(OSError):
            os.kill(self.pid, signal.SIGXCPU)
            self.wait(GRACE_SECONDS)

    def kill(self) -> None:
        if self.pid:
            with contextlib.suppress(OSError):
                os.killpg(self.pid, signal.SIGKILL)
            with contextlib.suppress(ChildProcessError):
                if os.waitpid(self.pid, os.WNOHANG)[0] == 0:
                    os.kill(self.pid, signal.SIGKILL)
                    os.waitpid(self.pid, 0)
            self.pid = 0
            limits.kill_orphans()


class Spawner:
    """Starts a new interpreter."""

    def __init__(self) -> None:
        import queue
        import threading
        self.process: Optional["subprocess.Popen[bytes]"] = None
        self.requests: "queue.Queue[bytes]" = queue.Queue()
        threading.Thread(target=self.read_requests, daemon=True).start()
        limits.adopt_orphans()

    def read_requests(self) -> None:
        with open(os.dup(0), "rb") as lines:
            for line in lines:
                self.requests.put(line)
        self.requests.put(b"")

    def next_request(self) -> bytes:
        return self.requests.get()

    def start(self, request: Json) -> None:
        import subprocess
        write(REQUEST, json.dumps(request))
        self.process = subprocess.Popen(
            [sys.executable, sys.argv[0], "--child"], start_new_session=True,
            stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def wait(self, seconds: float) -> Optional[int]:
        import subprocess
        if self.process is None or not self.requests.empty():
            sys.exit(1)
        try:
            return self.process.wait(seconds)
        except subprocess.TimeoutExpired:
            return None

    def interrupt(self) -> None:
        if self.process and hasattr(signal, "SIGXCPU"):
            self.process.send_signal(signal.SIGXCPU)
            self.wait(GRACE_SECONDS)

    def kill(self) -> None:
        if self.process:
            with contextlib.suppress(OSError, AttributeError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.kill()
            self.process.wait()
            self.process = None
            limits.kill_orphans()
