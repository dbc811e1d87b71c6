"""Calls with JSON arguments: to a Python fence, and from solve() to a fence in another language."""
import inspect
import json
import random
import sys
from typing import Any, Iterable

from . import binding, cells, exchange, limits, supplied
from .exchange import Failure, Json
from .values import ListNode, NaryNode, TreeNode, decode, encode, node_with, type_of


def call(request: Json) -> Json:
    """Makes the calls that Call.java describes, with a row for each that CallResult.java reads.

    With `reload`, the fence is loaded again for each. That does not reset what lies outside the
    fence, so once that may have changed, the remaining calls are left for a new process.
    """
    names: Json = {}
    code = "\n".join(request["fences"])
    untouched = _outside_state(code)
    for wanted in request["calls"]:
        if request["reload"] and names and ("sys" in names or _outside_state(code) != untouched):
            break
        if request["reload"] or not names:
            random.seed(json.loads(wanted)["seed"])
            names = cells.load(request, {"Node": NaryNode} if "nary_node" in wanted else {})
        with limits.processor_time(request["seconds"], {}):
            reply = reply_to(json.loads(wanted), names)
        if len(reply) > request["longest"]:
            raise limits.TooSlow("its answer is very long")
        exchange.report(row={"reply": reply})
    return {}


def _outside_state(code: str) -> tuple[int, list[Json]]:
    """The number of modules besides the fence, and the members of what is supplied to it."""
    modules = [sys.modules[name] for name in supplied.IMPORTED.split() if name in code]
    members = [dict(vars(it)) for it in (ListNode, TreeNode, NaryNode, *modules)]
    return len(sys.modules) - ("sample" in sys.modules), members


def reply_to(wanted: Json, names: Json) -> str:
    methods = [it["method"] for it in wanted["calls"]]
    owner = binding.class_of(names, wanted["class"], methods)
    instance = owner(*_arguments(wanted["new"], None, names))
    results, result, arguments = [], None, []
    for invocation in wanted["calls"]:
        arguments = _arguments(invocation, result, names)
        result = cells.finish(getattr(instance, invocation["method"])(*arguments))
        if invocation["result"].endswith("node") and isinstance(result, list) and result:
            raise Failure("skip", "it returns a list, where a node is declared")
        results.append(encode(result, []))
    after = _afterwards(arguments, result)
    # JSON has no infinity, so it travels as a string.
    reply = json.loads(json.dumps({"results": results, "arguments": after}), parse_constant=str)
    return json.dumps(reply)


def _afterwards(arguments: Iterable[Any], result: Any) -> list[Any]:
    """The arguments as a call left them. Nodes count only if it returned nothing."""
    return [encode(it, []) if result is None or "node" not in type_of(it) else None
            for it in arguments]


def _arguments(invocation: Json, previous: Any, names: Json) -> list[Any]:
    """A node that is given by its value is looked for in the first argument."""
    arguments: list[Any] = []
    for value, kind in zip(invocation["arguments"], invocation["types"]):
        if kind.endswith("node") and arguments and isinstance(value, (int, str)):
            arguments.append(node_with(value, arguments[0]))
        else:
            arguments.append(previous if kind == "previous" else decode(value, kind, names))
    return arguments


def bridge(request: Json, names: Json, facts: Json) -> None:
    """Records what solve() asks of its class. With `answers`, replies with those: a fence's."""
    original, answers = names[request["replaces"]], json.loads(request.get("answers", "[]"))
    log: list[Json] = facts.setdefault("calls", [])
    running: list[str] = []

    def intercept(name: str) -> Any:
        def method(self: Any, *arguments: Any) -> Any:
            real = inspect.getattr_static(original, name).__get__(self, original)
            if running:  # The class is calling itself.
                return real(*arguments)
            nodes: list[int] = []
            plain, types = encode(arguments, nodes), list(map(type_of, arguments))
            if len(set(nodes)) < len(nodes):
                raise Failure("skip", "its arguments share nodes")
            running.append(name)
            own = real(*[decode(*it, names) for it in zip(plain, types)] if answers else arguments)
            running.pop()
            log.append({"method": name, "object": hex(id(self)), "types": types,
                        "values": json.dumps([encode(own, []), *plain])})
            if "keep_arguments" in request:
                log[-1]["after"] = json.dumps(_afterwards(arguments, own))
            if "answers" not in request or name == "__init__":
                return own
            exchange.report(reached=True)
            return _answer(answers.pop(0), own, arguments, names)
        return method

    binding.install(names, request["replaces"], original,
                    {it: intercept(it) for it in ("__init__", *binding.operations(original))})


def _answer(answer: Json, own: Any, arguments: tuple[Any, ...], names: Json) -> Any:
    """The fence's result and its changes to the arguments, in the types that the solution uses."""
    for argument, after in zip(arguments, answer["arguments"]):
        changed = decode(after, type_of(argument), names)
        if isinstance(argument, list) and after is not None and "node" not in type_of(argument):
            argument[:] = changed
        elif type_of(argument).endswith("node") and changed is not None:
            vars(argument).update(vars(changed))
    if own is None and answer["result"] == []:
        return None  # Drivers write a missing node as an empty list.
    result = decode(answer["result"], type_of(own), names)
    return type(own)(result) if isinstance(own, (tuple, set)) and type(result) is list else result
