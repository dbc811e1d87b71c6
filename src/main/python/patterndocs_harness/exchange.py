"""The files through which Java and a job's child talk, in the worker's own temporary folder."""
import functools
import json
import os
import sys
from typing import Any, NamedTuple

Json = dict[str, Any]

SCRATCH = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
BINARY = getattr(os, "O_BINARY", 0)


class Failure(Exception):
    """Ends a job with a verdict and a message of the harness's own."""

    def __init__(self, verdict: str, message: str, **more: Any) -> None:
        super().__init__(message)
        self.reply: Json = {"verdict": verdict, "message": message, **more}


class Descriptors(NamedTuple):
    request: int
    report: int
    stdin: int
    stdout: int
    stderr: int
    nothing: int


@functools.lru_cache(maxsize=None)
def descriptors() -> Descriptors:
    """Java rewrites the files in place, so a worker opens them once for all its children."""
    flags = BINARY | os.O_RDWR | os.O_APPEND
    paths = [os.path.join(SCRATCH, name) for name in Descriptors._fields[:-1]]
    return Descriptors(*(os.open(path, flags) for path in (*paths, os.devnull)))


def _content(descriptor: int) -> bytes:
    size = os.lseek(descriptor, 0, os.SEEK_END)
    os.lseek(descriptor, 0, os.SEEK_SET)
    return os.read(descriptor, size)


def request() -> Json:
    fields: Json = json.loads(_content(descriptors().request).decode())
    return fields


def output() -> str:
    return _content(descriptors().stdout).decode("utf-8", "replace").replace("\r\n", "\n")


def report(**fields: Any) -> None:
    """Adds to the reply at once, so that it is there even if the child dies next."""
    os.write(descriptors().report, (json.dumps(fields) + "\n").encode())


def start_clock(pid: int) -> None:
    """Java counts the time limit from the last report, so an interpreter's start is not in it."""
    os.write(descriptors().report, b'{"pid":%d}\n' % pid)


def flush(*others: Any) -> None:
    for stream in (*others, sys.stdout, sys.stderr, sys.__stdout__, sys.__stderr__):
        try:
            stream.flush()
        except (AttributeError, OSError, ValueError):
            pass  # The code closed or replaced it.


def take_streams() -> None:
    """Makes new standard streams, on the job's files."""
    mute()
    os.dup2(descriptors().stderr, 2)
    for number, name in enumerate(("stdin", "stdout", "stderr")):
        stream = open(number, "w" if number else "r", 1 if number == 2 else -1, "utf-8",
                      "backslashreplace" if number == 2 else "strict", closefd=False)
        setattr(sys, name, stream)
        setattr(sys, f"__{name}__", stream)


def listen() -> None:
    """From here on, the code reads the job's input and what it prints is its answer."""
    flush()
    os.dup2(descriptors().stdin, 0)
    os.dup2(descriptors().stdout, 1)


def mute() -> None:
    """From here on, the code has no input and what it prints is not part of its answer."""
    flush()
    os.dup2(descriptors().nothing, 0)
    os.dup2(descriptors().stderr, 1)


def rewind_input() -> None:
    os.lseek(descriptors().stdin, 0, os.SEEK_SET)


def is_input_unread() -> bool:
    return os.lseek(descriptors().stdin, 0, os.SEEK_CUR) == 0
