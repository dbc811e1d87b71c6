"""A solution's file, run as a script or loaded for its table and its judge."""
import __future__

import ast
import atexit
import contextlib
import functools
import inspect
import re
import sys
import warnings
from types import CodeType, ModuleType
from typing import Any, NamedTuple, Optional

from .exchange import Failure, Json

DECLARATIONS = (b"SOLUTIONS", b"JUDGE_FUNC", b"COMPARE_MODE")
LAZY_HINTS = __future__.annotations.compiler_flag
FINAL_GUARD = re.compile(rb"\nif __name__ == ['\"]__main__['\"]:.*(?:\n(?:[ \t\r#].*)?)*\Z")
BARE_CALL = re.compile(rb"^(?:solve|main)\(", re.MULTILINE)


class Script(NamedTuple):
    """A script in two parts: its definitions, and the code that solves, which alone is timed."""

    path: str
    source: bytes
    definitions: CodeType
    entry: CodeType
    importable: CodeType
    flat: bool

    def load(self) -> dict[str, Any]:
        """Its names, as an import would give them."""
        names = new_module("solution", self.path)
        if not self.flat:
            exec(self.importable, names)
        elif any(word in self.source for word in DECLARATIONS):
            with contextlib.suppress(Exception, SystemExit):  # It stops where it needs input.
                exec(self.importable, names)
        return names

    def line_of(self, class_name: str) -> int:
        return next((code.co_firstlineno for code in self.definitions.co_consts
                     if isinstance(code, CodeType) and code.co_name == class_name), 1)


def new_module(name: str, path: str) -> dict[str, Any]:
    module = sys.modules[name] = ModuleType(name)
    module.__file__ = path
    return vars(module)


@functools.lru_cache(maxsize=4)
def read(path: str) -> Script:
    with open(path, "rb") as file:
        source = file.read()
    return _cut_text(source, path) or _cut_tree(source, path)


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


def _cut_text(source: bytes, path: str) -> Optional[Script]:
    """The usual shape, which ends in a main guard, compiles three times as fast without a tree."""
    guard = FINAL_GUARD.search(source)
    if not guard or BARE_CALL.search(source):
        return None
    head, tail = source[:guard.start() + 1], source[guard.start() + 1:]
    try:
        definitions = compile(head, path, "exec", dont_inherit=True)
        entry = compile(b"\n" * head.count(b"\n") + tail, path, "exec",
                        definitions.co_flags & LAZY_HINTS, dont_inherit=True)
    except SyntaxError:
        return None
    return Script(path, source, definitions, entry, definitions, False)


def _cut_tree(source: bytes, path: str) -> Script:
    body = ast.parse(source, path).body

    def code(nodes: list[ast.stmt], flags: int = 0) -> CodeType:
        compiled: CodeType = compile(ast.Module(nodes, []), path, "exec", flags, dont_inherit=True)
        return compiled

    entries = [node for node in body if is_main_guard(node) or _starts_solving(node)]
    flat = not entries and not any(
        isinstance(node, ast.FunctionDef) and node.name == "solve" for node in body)
    cut = 0 if flat else body.index(entries[0]) if entries else len(body)
    definitions = code(body[:cut])
    entry = code(body[cut:] or ast.parse("" if flat else "solve()").body,
                 definitions.co_flags & LAZY_HINTS)
    importable = code([node for node in body if node not in entries])
    return Script(path, source, definitions, entry, importable, flat)


def table(names: dict[str, Any]) -> dict[str, Json]:
    """SOLUTIONS, with each class given by its name."""
    entries = names.get("SOLUTIONS") or {}
    if not isinstance(entries, dict) or not all(
            isinstance(key, str) and isinstance(entry, dict) for key, entry in entries.items()):
        raise Failure("error", "SOLUTIONS must map each method's key to a dict")
    return {key: {**entry, "class": getattr(entry.get("class"), "__name__", entry.get("class"))}
            for key, entry in entries.items()}


def code_of(function: Any) -> Any:
    """Unlike inspect.signature on Python 3.14, reading the code object evaluates no annotation."""
    return getattr(inspect.unwrap(function), "__code__", None) if callable(function) else None


def parameters(function: Any) -> tuple[list[str], int]:
    """The names of its positional parameters after `self`, and how many of them have no default."""
    names = (code := code_of(function)) and code.co_varnames[:code.co_argcount] or ()
    names = [name for name in names if name not in ("self", "cls")]
    return names, len(names) - len(getattr(function, "__defaults__", None) or ())


class UntilExit:
    """Ends the code as the interpreter ends a program: exit(0), threads and atexit included."""

    def __enter__(self) -> None:
        pass

    def __exit__(self, _kind: Any, error: Optional[BaseException], _trace: Any) -> bool:
        if error is not None and not (isinstance(error, SystemExit) and error.code in (None, 0)):
            return False
        threading = sys.modules.get("threading")
        if threading and threading.active_count() > 1:
            threading._shutdown()
        atexit._run_exitfuncs()
        return True
