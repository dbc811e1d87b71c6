"""Puts a sample in the place of a solution's class. SolutionMatcher.java chooses the definition."""
import functools
import inspect
import sys
from typing import Any

from . import cells, exchange, script, supplied
from .exchange import Failure, Json


def operations(owner: type) -> list[str]:
    """The public methods of a class."""
    return sorted({name for base in owner.__mro__ if base.__module__ == owner.__module__
                   for name in vars(base) if name[0] != "_" and callable(getattr(owner, name))})


def targets(names: Json) -> list[tuple[str, str, str]]:
    """The key, class and method of what solve() may call. A design problem has no one method."""
    if entries := sorted(script.table(names).items(), key=lambda item: item[0] != "default"):
        return [(key, entry["class"], entry.get("method") or "") for key, entry in entries
                if isinstance(names.get(entry["class"]), type)]
    if isinstance(names.get("Solution"), type):
        return [("default", "Solution", method) for method in operations(names["Solution"])]
    return [("default", name, "") for name, value in names.items() if isinstance(value, type)
            and value.__module__ == names["__name__"] and operations(value)]


def describe_targets(request: Json) -> Json:
    names = script.read(request["script"]).load()
    return {"rows": [{"key": key, "class": name, "operations": " ".join(operations(names[name])),
                      "method": method if hasattr(names[name], method) else "",
                      "parameters": " ".join(parameters), "required": required,
                      "stateful": script.parameters(getattr(names[name], "__init__"))[1] > 0}
                     for key, name, method in targets(names) for parameters, required in
                     [script.parameters(getattr(names[name], method, None))]]}


def class_of(names: Json, owner: str, functions: list[str], base: type = object) -> Any:
    """The fence's class. Functions become methods, beside the functions that take `self`."""
    for name in [it for it in ([owner] if owner else functions) if it not in names]:
        raise Failure("skip", f"running it does not define {name}")
    return names[owner] if owner else type("Solution", (base,), {
        **{name: staticmethod(names[name]) for name in functions},
        **{name: value for name, value in names.items() if name not in supplied.always()
           and getattr(script.code_of(value), "co_varnames", ())[:1] == ("self",)}})


def substitute(request: Json, names: Json) -> None:
    """Loads the request's fence, and has solve() call it."""
    original, method, name = names[request["replaces"]], request["called"], request["name"]
    helpers = dict(names)
    if "print" not in getattr(script.code_of(getattr(original, method, None)), "co_names", ()):
        helpers["print"] = functools.partial(print, file=sys.stderr)  # It is no part of the answer.
    visible = cells.load(request, helpers)
    for node in {"ListNode", "TreeNode"} & names.keys():  # solve() builds the fence's own nodes.
        if visible[node] is not names[node]:
            names[node] = type(node, (visible[node],), {"__init__": names[node].__init__})
    sample = class_of(visible, request["owner"], [name], original)
    ours = {_fold(it): it for it in (*dir(sample), name) if it[:1] != "_" and hasattr(sample, it)}
    members = {it: inspect.getattr_static(sample, ours[_fold(it)])
               for it in operations(original) if _fold(it) in ours}
    if _fold(name) != _fold(method):  # A variant gets its own object, where `method` is unchanged.
        members[method] = lambda _, *args: getattr(sample(), name)(*args)
    wanted = [method] if method else operations(original)
    for missing in sorted(set(wanted) - members.keys()):
        raise Failure("skip", f"{sample.__name__} has no method {missing}")
    drivers = {it: getattr(original, it) for _, _, it in targets(names)  # Such as _run_operations.
               if it[:1] == "_" and hasattr(original, it) and not hasattr(sample, it)}
    _watch(install(names, request["replaces"], sample, {**drivers, **members}), wanted)


def select(request: Json, names: Json) -> None:
    """Watches the class of a solution's method. A solve() that ignores the choice can be forced."""
    known = targets(names)
    for _, name, method in [it for it in known if it[0] == request["method"]]:
        owner, has_method = names[name], hasattr(names[name], method)
        if request["force"]:
            method, member = known[0][2], inspect.getattr_static(owner, method, None)
            owner = install(names, known[0][1], owner, {method: member} if has_method else {})
        _watch(owner, [method] if has_method else operations(owner))


def install(names: Json, replaces: str, base: type, members: Json) -> Any:
    """Makes every way in which solve() may find its class lead to a subclass of `base`."""
    stand_in = type(base)(replaces, (base,), members)
    names.update({name: stand_in for _, name, _ in targets(names)
                  if name == replaces or "SOLUTIONS" in names})
    for entry in (names.get("SOLUTIONS") or {}).values():
        entry["class"] = stand_in if isinstance(entry.get("class"), type) else entry.get("class")
    return stand_in


def _fold(name: str) -> str:
    return name.replace("_", "").lower()


def _watch(owner: type, methods: list[str]) -> None:
    for name in methods:
        setattr(owner, name, _FirstUse(owner, name))


class _FirstUse:
    """Reports that solve() uses a method, and then steps aside, so that it adds no stack frame."""

    def __init__(self, owner: type, name: str) -> None:
        self.owner, self.name, self.member = owner, name, inspect.getattr_static(owner, name)

    def __get__(self, instance: Any, owner: type) -> Any:
        if instance is not None or isinstance(self.member, (staticmethod, classmethod)):
            exchange.report(reached=True)
            setattr(self.owner, self.name, self.member)
        return self.member.__get__(instance, owner)
