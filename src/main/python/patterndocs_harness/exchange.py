"""The files through which Java and a job's child talk, in the worker's own temporary folder."""
import functools
import json
import os
import sys
from typing import Any, NamedTuple

Json = dict[str, Any]

SCRATCH = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
BINARY = getattr(os, "O_BINARY", 0)


class Failure(BaseException):
    """Ends a job with a verdict and a message of the harness's own."""

    def __init__(self, verdict: str, message: str, **more: Any) -> None:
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
    os.lseek(descriptors().stdin, 0, os.SEEK_SET)
    return dict(json.loads(_content(descriptors().request).decode()))


def output() -> str:
    return _content(descriptors().stdout).decode("utf-8", "replace").replace("\r\n", "\n")


def report(**fields: Any) -> None:
    """Adds to the reply at once, in case the child dies next. The time limit starts again."""
    os.write(descriptors().report, (json.dumps(fields) + "\n").encode())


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


def start_over(text: str) -> None:
    """Gives the next run in this process a new input and an empty output."""
    for descriptor in (descriptors().stdin, descriptors().stdout, descriptors().stderr):
        os.ftruncate(descriptor, 0)
    os.write(descriptors().stdin, text.encode())
    os.lseek(descriptors().stdin, 0, os.SEEK_SET)
    take_streams()


def is_input_unread() -> bool:
    return os.lseek(descriptors().stdin, 0, os.SEEK_CUR) == 0
