"""The warm process. It runs no project code itself: it starts a child per job and watches it."""
import gc
import json
import os
import shutil
import signal
import sys
import time
from typing import Union

from . import imports, script
from .exchange import REPORT, SCRATCH, STDERR, STDIN, STDOUT, Json, read, reported, write
from .processes import Forker, Spawner

Children = Union[Forker, Spawner]

REPLY_MARK = "patterndocs-reply:"
EXCERPT_BYTES = 64 << 10
POLL_SECONDS = 0.02


def serve(forking: bool) -> None:
    """Answers a line of JSON with a line of JSON, until its input ends as it does with the JVM."""
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), lambda *_: sys.exit(1))
    children: Children = Forker() if forking and hasattr(os, "fork") else Spawner()
    imports.preload()
    gc.freeze()
    try:
        while line := children.next_request():
            reply = json.dumps(answer(children, json.loads(line)))
            sys.stdout.buffer.write(f"\n{REPLY_MARK}{reply}\n".encode())
            sys.stdout.buffer.flush()
    finally:
        children.kill()
        shutil.rmtree(SCRATCH, ignore_errors=True)


def answer(children: Children, request: Json) -> Json:
    write(STDIN, request.get("input", ""))
    for path in (STDOUT, STDERR, REPORT):
        write(path, "")
    if request.get("script"):
        script.warm(request["script"])
    started = time.monotonic()
    children.start(request)
    ending = watch(children, request)
    children.kill()
    reply = reported()
    if ending.get("verdict") or "verdict" not in reply:
        reply.update(ending, millis=1000 * (time.monotonic() - started))
        reply["message"] = f"{reply.get('actor', 'the code')} {reply['message']}"
        reply.setdefault("verdict", "error")
        reply["passing_fault"] = True
    imports.warm(reply.get("sources", []))
    whole = request.get("keep_output") or reply.get("left_early")
    if whole or reply["verdict"] != "pass":
        reply["stdout"] = read(STDOUT, request["output_bytes"] if whole else EXCERPT_BYTES)
        reply["stderr"] = read(STDERR, EXCERPT_BYTES)
    return reply


def watch(children: Children, request: Json) -> Json:
    """Waits for the child to end or pass a limit. Each step that it reports has the full time."""
    deadline, steps = time.monotonic() + request["timeout"], 0
    while True:
        status = children.wait(POLL_SECONDS)
        if os.path.getsize(STDOUT) + os.path.getsize(STDERR) > request["output_bytes"]:
            children.interrupt()
            return {"verdict": "error",
                    "message": f"printed more than {request['output_bytes'] >> 20} MiB"}
        if status is not None:
            return {"message": describe_exit(status), "left_early": status == 0}
        if steps != (size := os.path.getsize(REPORT)):
            deadline, steps = time.monotonic() + request["timeout"], size
        if time.monotonic() > deadline:
            children.interrupt()
            return {"verdict": "timeout",
                    "message": f"did not finish in {request['timeout']:g} s"}


def describe_exit(status: int) -> str:
    if status >= 0:
        return f"ended the interpreter with status {status}"
    names = {member.value: member.name for member in signal.Signals}
    return f"crashed the interpreter ({names.get(-status, f'signal {-status}')})"
