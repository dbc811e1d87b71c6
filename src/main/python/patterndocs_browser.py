"""Does the harness's jobs in Pyodide, for the practice editor. See python-worker.js."""
import builtins
import contextlib
import io
import json
import os
import random
import sys
from types import ModuleType
from typing import Any, Callable, Iterator

sys.modules.setdefault("resource", ModuleType("resource"))  # Pyodide has no limits to set.

from patterndocs_harness import (binding, calls, cells, chains, child, entries,  # noqa: E402
                                 exchange, imports, jobs, limits, script, supplied, values)
from patterndocs_harness.exchange import Failure, Json  # noqa: E402

PRINTED_BYTES = 1 << 20


class Capped(io.RawIOBase):
    """Passes on what is written, and ends the job when that is too much."""

    def __init__(self, sink: Callable[[bytes], Any], limit: int) -> None:
        self.sink, self.limit, self.count = sink, limit, 0

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        was_full, self.count = self.count > self.limit, self.count + len(data)
        if not was_full:
            self.check()
            self.sink(bytes(data))
        return len(data)

    def check(self) -> None:
        if self.count > self.limit:
            raise Failure("error", "", cause="flood")


def prepare() -> None:
    for name in exchange.Descriptors._fields[:-1]:
        open(os.path.join(exchange.SCRATCH, name), "w").close()
    limits.allow_deep_recursion()
    sys.dont_write_bytecode = True
    supplied.always()
    chains.guard_nodes()
    setattr(sys, "maxsize", 2**63 - 1)  # Solutions use it for infinity, and Pyodide has 32 bits.


def run(text: str, show: Callable[[str], None]) -> str:
    """Takes a PdRequest and gives a PdReply, both as JSON. `show` gets what the code prints."""
    request = json.loads(text)
    exchange.start_over(request.get("input", ""))
    os.ftruncate(exchange.descriptors().report, 0)
    printed = Capped(lambda data: show(data.decode("utf-8", "replace")), PRINTED_BYTES)
    output = Capped(lambda data: os.write(1, data), request["output_bytes"])
    sys.stderr = io.TextIOWrapper(io.BufferedWriter(printed), "utf-8", "backslashreplace",
                                  line_buffering=True)
    sys.stdout = sys.stderr if request["job"] == "call" else io.TextIOWrapper(
        io.BufferedWriter(output), "utf-8")
    with _restoring():
        try:
            reply = _do(request)
            exchange.flush()
            printed.check()
            output.check()
        except BaseException as error:
            sys.setrecursionlimit(limits.DEEPEST)
            reply = child.explain(error, request)
            chains.release(error)
        with contextlib.suppress(Failure):
            exchange.flush()
    return json.dumps({**reply, "output": exchange.output()})


def _do(request: Json) -> Json:
    if "script" in request:
        request["script"] = os.path.join(imports.ROOT, request["script"])
        sys.path[:0] = [os.path.dirname(request["script"]), imports.ROOT]
    return _call(request) if request["job"] == "call" else _solve(request)


def _call(request: Json) -> Json:
    """The code sees the names of the problem's script. Without code, its class is called."""
    call, fences = request["call"], []
    if "script" in request:
        fences.append(script.read(request["script"]).source.decode("utf-8-sig", "replace"))
    if "code" in request:
        fences.append(request["code"])
        owner, names = entries.find(request["code"], request["owner"], request["members"])
    else:
        owner, names = _target(request)[1], {}
    wanted = {"class": owner, "new": _invocation(call["new"], names),
              "calls": [_invocation(it, names) for it in call["calls"]]}
    random.seed(request["seed"])
    helpers = {"Node": values.NaryNode} if "nary_node" in json.dumps(call) else {}
    return {"returned": calls.reply_to(wanted, cells.load({"fences": fences}, helpers))}


def _invocation(invocation: Json, names: Json) -> Json:
    return {"result": "", **invocation,
            "method": names.get(invocation["method"], invocation["method"]),
            "arguments": json.loads(invocation["arguments"])}


def _solve(request: Json) -> Json:
    """Runs solve() with the reader's code, or another language's answers, in its class's place."""
    key, replaces, method = _target(request)
    job: Json = {**request, "method": key, "replaces": replaces}
    if "code" in request:
        owner, names = entries.find(request["code"], request["owner"], request["members"])
        called = "" if method.startswith("_") else method
        job.update(fences=[request["code"]], owner=owner, called=called,
                   name=names.get(called, called))
    reply = jobs.solve(job)
    made = [it["values"] for row in reply.get("rows", []) for it in row.get("calls", [])
            if it["method"] != "__init__"]
    return {"compare": reply.get("compare", "judge"), "calls": made}


def _target(request: Json) -> tuple[str, str, str]:
    found = binding.targets(script.read(request["script"]).load())
    if not found:
        raise Failure("skip", "the problem's script has no class to replace")
    return found[0]


@contextlib.contextmanager
def _restoring() -> Iterator[None]:
    """Pyodide cannot fork, so this undoes what a solution commonly changes outside its module."""
    shared: list[Any] = [builtins, values.ListNode, values.TreeNode, values.NaryNode,
                         *(sys.modules[name] for name in supplied.IMPORTED.split())]
    before, path = [dict(vars(it)) for it in shared], list(sys.path)
    try:
        yield
    finally:
        vars(builtins).update(before[0])
        sys.setrecursionlimit(limits.DEEPEST)
        sys.path[:] = path
        for holder, members in zip(shared, before):
            for name in vars(holder).keys() - members.keys():
                if not isinstance(getattr(holder, name), ModuleType):
                    delattr(holder, name)
            for name in [it for it in members if vars(holder).get(it) is not members[it]]:
                setattr(holder, name, members[name])
        for name, module in list(sys.modules.items()):
            if type(module) is ModuleType and imports.from_root(str(vars(module).get("__file__"))):
                del sys.modules[name]
