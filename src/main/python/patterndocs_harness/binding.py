"""Finds what in a fence solves a problem, and puts it in the place of the solution's class."""
import ast
import inspect
import os
import re
from typing import Any, NamedTuple, Optional

from . import exchange, fences, scope, script
from .exchange import Json

SHORTEST_MISSPELT = 5  # Shorter names are one letter from too many other words.


class Target(NamedTuple):
    """A class that solve() may use, and the method that it calls, if the table names one."""

    key: str
    name: str
    owner: type
    method: str

    def arity(self) -> int:
        count = len(inspect.signature(getattr(self.owner, self.method)).parameters)
        bound = isinstance(inspect.getattr_static(self.owner, self.method),
                           (staticmethod, classmethod))
        return count if bound else count - 1

    def operations(self) -> set[str]:
        """What a design problem's class must offer."""
        return set(_public(self.owner)) - {self.method}

    def wanted(self) -> str:
        if not self.method:
            return f"a class with {', '.join(sorted(self.operations()))}"
        return f"{self.method} with {self.arity()} parameter{'s' * (self.arity() != 1)}"


def _public(owner: type) -> list[str]:
    return [name for base in owner.__mro__ if base.__module__ == owner.__module__
            for name in vars(base) if not name.startswith("_") and callable(getattr(owner, name))]


def targets(names: dict[str, Any]) -> list[Target]:
    """The default first. Without a table: the methods of Solution, or else each class."""
    entries = sorted(script.table(names).items(), key=lambda item: item[0] != "default")
    found = [Target(key, entry["class"], names[entry["class"]], entry.get("method") or "")
             for key, entry in entries if isinstance(names.get(entry["class"]), type)]
    if not entries and isinstance(names.get("Solution"), type):
        found = [Target("default", "Solution", names["Solution"], method)
                 for method in _public(names["Solution"])]
    elif not entries:
        found = [Target("default", name, value, "") for name, value in names.items()
                 if isinstance(value, type) and value.__module__ == names["__name__"]
                 and _public(value)]
    return [target if hasattr(target.owner, target.method) else target._replace(method="")
            for target in found]


def _same_name(a: str, b: str) -> bool:
    return (a.startswith("_") == b.startswith("_")
            and a.replace("_", "").lower() == b.replace("_", "").lower())


def _parameters(node: ast.FunctionDef) -> list[str]:
    return [arg.arg for arg in (*node.args.posonlyargs, *node.args.args)]


def _class_match(node: ast.ClassDef, target: Target) -> Optional[str]:
    """The class's name for the target's method, empty if it has it some other way, or None."""
    methods = [part for part in node.body if isinstance(part, ast.FunctionDef)]
    for method in methods:
        if target.method and _same_name(method.name, target.method):
            static = any(ast.unparse(mark) == "staticmethod" for mark in method.decorator_list)
            most = len(_parameters(method)) - (not static)
            # A helper class may well have a method of that name, such as UnionFind.merge.
            if (most - len(method.args.defaults) <= target.arity() <= most
                    or node.name == target.name):
                return method.name
    if node.name == target.name and node.bases:
        return ""
    operations = target.operations()
    design = not target.method or target.method.startswith("_")
    return "" if design and operations and operations <= {m.name for m in methods} else None


def _function_match(node: ast.FunctionDef, target: Target) -> Optional[str]:
    if not target.method or not _same_name(node.name, target.method):
        return None
    try:
        inspect.signature(target.owner).bind()
    except TypeError:
        return None  # The class holds state from its constructor, which a function cannot have.
    except ValueError:
        pass
    count = len([name for name in _parameters(node) if name != "self"])
    return node.name if 0 < count == target.arity() else None


def _one_slip_apart(a: str, b: str) -> bool:
    """One letter added, dropped, changed or swapped with the next. A digit marks a variant."""
    a, b = a.replace("_", "").lower(), b.replace("_", "").lower()
    if a == b or len(b) < SHORTEST_MISSPELT or re.findall(r"\d", a) != re.findall(r"\d", b):
        return False
    same = len(os.path.commonprefix([a, b]))
    a, b = a[same:], b[same:]
    return a[1:] in (b, b[1:]) or a == b[1:] or a == b[1::-1] + b[2:]


def _misspelt(body: list[ast.stmt], known: list[Target], names: dict[str, Any]) -> list[Json]:
    """A row for each function or method that has a target's parameters and nearly its name."""
    taken = [*names, *(name for target in known for name in _public(target.owner))]
    parts = [part for node in body
             for part in (node.body if isinstance(node, ast.ClassDef) else [node])]
    rows: list[Json] = []
    for part in parts:
        if (not isinstance(part, ast.FunctionDef)
                or any(_same_name(part.name, name) for name in taken)):
            continue
        count = len([name for name in _parameters(part) if name not in ("self", "cls")])
        for target in known:
            if (part.name.startswith("_") == target.method.startswith("_")
                    and _one_slip_apart(part.name, target.method) and count == target.arity()):
                snake = re.sub(r"(?<=[a-z])(?=[A-Z])", "_", target.method).lower()
                rows.append({"misspelt": part.name, "line": part.lineno,
                             "meant": snake if "_" in part.name else target.method})
                break
    return rows


def candidates(request: Json) -> Json:
    """A row for each class or function of the fence that solves the problem, else the misspelt."""
    exchange.report(actor="loading the solution")
    names = script.read(request["script"]).load()
    known = targets(names)
    body = fences.parse(request["code"], 0).body
    rows = {}
    for node in body:
        if isinstance(node, (ast.ClassDef, ast.FunctionDef)):
            name = node.name
            for target in sorted(known, key=lambda target: target.name != name):
                member = (_class_match(node, target) if isinstance(node, ast.ClassDef)
                          else _function_match(node, target))
                if member is not None:
                    rows[name] = {"name": name, "member": member, "key": target.key,
                                  "target": known.index(target), "replaces": target.name}
                    break
    return {"rows": list(rows.values()) or _misspelt(body, known, names),
            "hint": " or ".join(dict.fromkeys(target.wanted() for target in known))}


def substitute(request: Json, names: dict[str, Any]) -> None:
    """Replaces the solution's classes with the sample's, and reports when solve() first uses it."""
    known = targets(names)
    chosen = request["binding"]
    target = known[int(chosen["target"])]
    fence, visible = scope.prepare(request, names, "sample")
    scope.define(fence, visible)
    sample = visible[chosen["name"]]
    members: dict[str, Any] = {}
    if isinstance(sample, type):
        base = sample
        if target.method and not hasattr(sample, target.method):
            members[target.method] = (inspect.getattr_static(sample, chosen["member"])
                                      if chosen["member"]
                                      else inspect.getattr_static(target.owner, target.method))
    else:
        base = target.owner
        members = {node.name: visible[node.name] for node in fence.body
                   if isinstance(node, ast.FunctionDef) and _parameters(node)[:1] == ["self"]}
        members[target.method] = members.get(chosen["name"], staticmethod(sample))
    stand_in = _announcing(target.name, base, members)
    for other in known:
        if other.name == target.name or "SOLUTIONS" in names:
            names[other.name] = stand_in
    for entry in (names.get("SOLUTIONS") or {}).values():
        if isinstance(entry.get("class"), type):
            entry["class"] = stand_in


def _announcing(name: str, base: type, members: dict[str, Any]) -> type:
    """A subclass that reports its first use, without adding a frame to the sample's calls."""
    def announce() -> None:
        del watcher.__call__, watcher.__getattribute__
        exchange.report(reached=True)

    def call(cls: type, *args: Any, **named: Any) -> Any:
        announce()
        return cls(*args, **named)

    def look_up(cls: type, attribute: str) -> Any:
        if not attribute.startswith("_"):
            announce()
        return type.__getattribute__(cls, attribute)

    watcher: Any = type("Watcher", (type(base),), {})
    stand_in: type = watcher(name, (base,), members)
    watcher.__call__, watcher.__getattribute__ = call, look_up
    return stand_in
