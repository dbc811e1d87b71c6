"""The files through which a worker and its child talk, in the worker's own temporary folder."""
import json
import os
import sys
from typing import Any

Json = dict[str, Any]

SCRATCH = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
REQUEST, REPORT, STDIN, STDOUT, STDERR = (
    os.path.join(SCRATCH, name) for name in ("request", "report", "stdin", "stdout", "stderr"))


class Failure(Exception):
    """Ends a job with a verdict and a message of the harness's own."""

    def __init__(self, verdict: str, message: str, **more: Any) -> None:
        super().__init__(message)
        self.reply: Json = {"verdict": verdict, "message": message, **more}


def write(path: str, text: str, mode: str = "wb") -> None:
    with open(path, mode, buffering=0) as file:
        file.write(text.encode("utf-8", "replace"))


def read(path: str, limit: int = -1) -> str:
    with open(path, "rb") as file:
        return file.read(limit).decode("utf-8", "replace").replace("\r\n", "\n")


def report(**fields: Any) -> None:
    """Adds to the reply at once, so that it is there even if the child dies next."""
    write(REPORT, json.dumps(fields) + "\n", "ab")


def reported() -> Json:
    reply: Json = {}
    for line in read(REPORT).split("\n")[:-1]:
        reply.update(json.loads(line))
    return reply


def flush() -> None:
    for stream in (sys.stdout, sys.stderr, sys.__stdout__, sys.__stderr__):
        try:
            if stream is not None:
                stream.flush()
        except (AttributeError, OSError, ValueError):
            pass  # The code closed or replaced it.


def attach(stdin: str, stdout: str, stderr: str) -> None:
    """Points the standard streams at files, descriptors included."""
    flush()
    binary = getattr(os, "O_BINARY", 0)
    for target, path in enumerate((stdin, stdout, stderr)):
        opened = os.open(path, binary | (os.O_WRONLY | os.O_APPEND if target else os.O_RDONLY))
        if opened != target:
            os.dup2(opened, target)
            os.close(opened)
        stream = open(target, "w" if target else "r", 1 if target == 2 else -1, "utf-8",
                      "backslashreplace" if target == 2 else "strict", closefd=False)
        name = ("stdin", "stdout", "stderr")[target]
        setattr(sys, name, stream)
        setattr(sys, f"__{name}__", stream)


def listen() -> None:
    """From here on, the code reads the job's input and what it prints is its answer."""
    attach(STDIN, STDOUT, STDERR)


def mute() -> None:
    """From here on, the code has no input and what it prints is not part of its answer."""
    attach(os.devnull, STDERR, STDERR)


def is_input_unread() -> bool:
    try:
        return os.lseek(0, 0, os.SEEK_CUR) == 0
    except OSError:
        return False  # The code closed it, as open(0).read() does.
