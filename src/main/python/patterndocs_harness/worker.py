"""The warm process. It runs no project code itself: it starts a child for each job.

Java sends a line: "run", or "warm" and a JSON list of files to compile first, or during a job
"stop". The worker answers with the child's exit status. The end of its input, which comes with
the end of the JVM, ends the child and the worker. It does as little as it can per job, because
after a fork each page of memory that either side writes to costs a fault.
"""
import contextlib
import gc
import json
import os
import shutil
import signal
import sys
from typing import Union

from . import script
from .exchange import SCRATCH
from .processes import Forker, Spawner


def serve(forking: bool) -> None:
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), lambda *_: sys.exit(1))
    with contextlib.suppress(AttributeError, OSError):
        os.setsid()  # Outlives a kill of the JVM's process group, to clean up after it.
    answers = os.dup(1)
    children: Union[Forker, Spawner] = Forker() if forking and hasattr(os, "fork") else Spawner()
    gc.freeze()
    try:
        while line := children.next_line():
            if line.startswith(b"warm") and isinstance(children, Forker):
                solution, *imported = json.loads(line[len(b"warm"):])
                script.warm(solution)
                children.recorder.warm(solution, imported)
                gc.freeze()
            if not line.startswith(b"stop"):
                status = children.run()
                children.kill()
                os.write(answers, b"\npatterndocs-status:%d\n" % status)
    finally:
        children.kill()
        shutil.rmtree(SCRATCH, ignore_errors=True)
