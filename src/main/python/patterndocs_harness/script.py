"""A solution's file, run as a script or loaded for its table and its judge."""
import __future__

import ast
import atexit
import contextlib
import functools
import os
import sys
import warnings
from types import CodeType, ModuleType
from typing import Any, Iterator, NamedTuple

from .exchange import Failure, Json

DECLARATIONS = (b"SOLUTIONS", b"JUDGE_FUNC", b"COMPARE_MODE")


class Script(NamedTuple):
    """Cut where it starts to solve, so that a sample can be put in and only the rest is timed."""

    path: str
    definitions: CodeType
    entry: CodeType
    importable: CodeType
    flat: bool
    declares: bool
    class_lines: dict[str, int]

    def module(self, name: str) -> dict[str, Any]:
        return new_module(name, self.path)

    def load(self) -> dict[str, Any]:
        """Its names, as an import would give them."""
        names = self.module(os.path.splitext(os.path.basename(self.path))[0])
        if not self.flat:
            exec(self.importable, names)
        elif self.declares:
            with contextlib.suppress(Exception, SystemExit):  # It stops where it needs input.
                exec(self.importable, names)
        return names


def new_module(name: str, path: str) -> dict[str, Any]:
    module = sys.modules[name] = ModuleType(name)
    module.__file__ = path
    return vars(module)


def read(path: str) -> Script:
    with open(path, "rb") as file:
        return _parse(file.read(), os.path.abspath(path))


def warm(path: str) -> None:
    """Compiles in the worker, for its children to inherit. They report what is wrong with it."""
    with contextlib.suppress(Exception), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        read(path)


def is_main_guard(node: ast.stmt) -> bool:
    return (isinstance(node, ast.If) and isinstance(node.test, ast.Compare)
            and any(getattr(side, "id", "") == "__name__"
                    for side in (node.test.left, *node.test.comparators)))


def _starts_solving(node: ast.stmt) -> bool:
    return isinstance(node, ast.Expr) and any(
        isinstance(call, ast.Call) and getattr(call.func, "id", "") in ("solve", "main")
        or isinstance(call, ast.keyword) and getattr(call.value, "id", "") in ("solve", "main")
        for call in ast.walk(node))


@functools.lru_cache(maxsize=4)
def _parse(source: bytes, path: str) -> Script:
    body = ast.parse(source, path).body
    lazy = any(isinstance(node, ast.ImportFrom) and node.module == "__future__"
               and any(alias.name == "annotations" for alias in node.names) for node in body)

    def code(nodes: list[ast.stmt]) -> CodeType:
        flags = __future__.annotations.compiler_flag if lazy else 0
        compiled: CodeType = compile(ast.Module(nodes, []), path, "exec", flags, dont_inherit=True)
        return compiled

    cut = next((i for i, node in enumerate(body) if is_main_guard(node) or _starts_solving(node)),
               len(body))
    has_solve = any(isinstance(node, ast.FunctionDef) and node.name == "solve" for node in body)
    flat = cut == len(body) and not has_solve
    if flat:
        cut = 0
    definitions = code(body[:cut])
    later = [node for node in body[cut:] if not is_main_guard(node) and not _starts_solving(node)]
    return Script(
        path, definitions, code(body[cut:] or ast.parse("" if flat else "solve()").body),
        code(body[:cut] + later) if later else definitions, flat,
        any(word in source for word in DECLARATIONS),
        {node.name: node.lineno for node in body if isinstance(node, ast.ClassDef)})


def table(names: dict[str, Any]) -> dict[str, Json]:
    """SOLUTIONS, with each class given by its name."""
    entries = names.get("SOLUTIONS") or {}
    if not isinstance(entries, dict) or not all(
            isinstance(key, str) and isinstance(entry, dict) for key, entry in entries.items()):
        raise Failure("error", "SOLUTIONS must map each method's key to a dict")
    return {key: {**entry, "class": getattr(entry.get("class"), "__name__", entry.get("class"))}
            for key, entry in entries.items()}


@contextlib.contextmanager
def as_program() -> Iterator[None]:
    """Ends the block as the interpreter ends a program: exit(0), threads and atexit included."""
    atexit._clear()
    try:
        yield
    except SystemExit as stop:
        if stop.code not in (None, 0):
            raise
    if "threading" in sys.modules:
        getattr(sys.modules["threading"], "_shutdown")()
    atexit._run_exitfuncs()
