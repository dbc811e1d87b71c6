"""Calls with JSON arguments: to a Python fence, and from solve() to a fence in another language."""
import inspect
import json
from typing import Any

from . import binding, cells, exchange
from .exchange import Failure, Json
from .values import decode, encode, type_of


def call(request: Json) -> Json:
    """Makes the call that Call.java describes, and replies as CallResult.java reads."""
    wanted, names = json.loads(request["call"]), cells.load(request, {})
    new, *invocations = ([decode(*pair, names) for pair in zip(it["arguments"], it["types"])]
                         for it in (wanted["new"], *wanted["calls"]))
    methods = [it["method"] for it in wanted["calls"]]
    instance = binding.class_of(names, wanted["class"], "".join(methods[:1]))(*new)
    results = [encode(cells.finish(getattr(instance, method)(*arguments)), [])
               for method, arguments in zip(methods, invocations)]
    after = [encode(it, []) if results[-1] is None or "node" not in type_of(it) else None
             for arguments in invocations[-1:] for it in arguments]
    return {"rows": [{"reply": json.dumps({"results": results, "arguments": after})}]}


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
