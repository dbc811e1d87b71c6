"""In the browser, matches the definitions in a reader's code to those of the starter code."""
import ast
from typing import Any

from . import fences
from .exchange import Failure


def find(code: str, owner: str, members: list[str]) -> tuple[str, dict[str, str]]:
    """The reader's class, which is empty for functions, and the reader's name for each member."""
    body = fences.parse(code, 0).body
    classes = [it for it in body if isinstance(it, ast.ClassDef)]
    units = {"": _functions(body)}
    for node in classes:
        inherited = [name for base in node.bases for name in units.get(ast.unparse(base), [])]
        units[node.name] = inherited + _functions(node.body)
    # The starter's own name comes first, and then the latest definition.
    for unit in sorted(reversed(units), key=lambda name: name != owner):
        names = {_fold(name): name for name in units[unit]}
        if all(_fold(it) in names for it in members):
            return unit, {it: names[_fold(it)] for it in members}
    public = [(unit, name) for unit, names in units.items() for name in names if name[0] != "_"]
    if len(members) == len(public) == 1:
        return public[0][0], {members[0]: public[0][1]}
    own = {_fold(name) for _, name in public}
    lacking = [it for it in members if _fold(it) not in own] or members
    raise Failure("error", lacking[0], cause="no_entry")


def _functions(body: list[Any]) -> list[str]:
    return [it.name for it in body if isinstance(it, fences.FUNCTIONS)]


def _fold(name: str) -> str:
    return name.replace("_", "").lower()
