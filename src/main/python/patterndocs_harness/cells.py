"""Runs a fence whole, after the earlier fences that it builds on, like a notebook's cell."""
import ast
import builtins
import contextlib
import functools
import importlib
import inspect
import io
import re
import sys
from typing import Any

from . import exchange, fences, script, values
from .exchange import Failure, Json

# Where two of these have the same name, a sample gets that of the later one.
IMPORTED = "string copy random operator typing collections heapq bisect math functools itertools"
# Online judges supply these too. A fence gets only those that it names, since some are slow.
ON_DEMAND = {**dict.fromkeys("sys re json asyncio datetime statistics unittest".split(), ""),
             **dict.fromkeys(("SortedDict", "SortedList", "SortedSet"), "sortedcontainers"),
             "Decimal": "decimal", "Fraction": "fractions"}


class NoInput(io.TextIOBase):
    def read(self, *_: Any) -> Any:
        raise Failure("skip", "it reads standard input, and the page has none to give it")

    readline = read
    buffer = property(lambda self: self)


@functools.lru_cache(maxsize=None)
def supplied() -> Json:
    """The names that online judges give a solution. Built-in names stay as they are."""
    modules = {name: importlib.import_module(name) for name in IMPORTED.split()}
    return {**{name: getattr(module, name) for module in modules.values()
               for name in getattr(module, "__all__", dir(module))
               if not name.startswith("_") and not hasattr(builtins, name)},
            **modules, "ListNode": values.ListNode, "TreeNode": values.TreeNode}


def prepare(request: Json, helpers: Json, module: str) -> tuple[fences.Fence, Json]:
    """Runs all but the last of the request's fences. Returns the last, and the names it sees."""
    *earlier, fence = (fences.parse(code, index) for index, code in enumerate(request["fences"]))
    names = script.new_module(module, fence.name)
    names.update(supplied())
    words = set(re.findall(r"\w+", "\n".join(request["fences"])))
    if words & {"multiprocessing", "ProcessPoolExecutor"} and sys.platform != "win32":
        importlib.import_module("multiprocessing").set_start_method("fork", True)  # It has no file.
    for name in words & ON_DEMAND.keys():
        with contextlib.suppress(ImportError):
            library = importlib.import_module(ON_DEMAND[name] or name)
            names[name] = getattr(library, name) if ON_DEMAND[name] else library
    if "unittest" in sys.modules:  # claims.py runs the tests, and stops at the first failure.
        setattr(sys.modules["unittest"], "main", lambda *args, **named: None)
    names.update((name, value) for name, value in helpers.items() if not name.startswith("__"))
    setattr(sys, "stdin", NoInput())
    exchange.report(actor="an earlier fence")
    for index, other in enumerate(earlier):
        is_cell = index in request.get("cells", ())
        names["__name__"] = "__main__" if is_cell else module
        body = [*other.body, *fences.typed(other.transcript)]
        for part in [body] if is_cell else [[it] for it in body if not _is_demonstration(it)]:
            with contextlib.suppress(Exception, SystemExit, Failure):  # It may be a fragment.
                execute(other.name, part, names)
        for name in () if is_cell else names.keys() & vars(builtins):
            if name[0] != "_" and not callable(names[name]):
                del names[name]  # A fragment's `sum = 0` must not hide sum().
    exchange.report(actor="the code")
    names["__name__"] = module
    return fence, names


def load(request: Json, helpers: Json) -> Json:
    """The names of the request's last fence, after it has run whole, as an import runs a module."""
    fence, names = prepare(request, helpers, "sample")
    with contextlib.suppress(SystemExit):
        execute(fence.name, fence.body, names)
    sys.stdin = sys.__stdin__
    return names


def execute(name: str, nodes: list[ast.stmt], names: Json, lazy_hints: bool = True) -> None:
    flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT | (script.LAZY_HINTS if lazy_hints else 0)
    finish(eval(compile(ast.Module(nodes, []), name, "exec", flags, dont_inherit=True), names))


def finish(result: Any) -> Any:
    """Awaits a coroutine. All cells share one event loop, so that tasks outlive their cell."""
    return _event_loop().run_until_complete(result) if inspect.iscoroutine(result) else result


@functools.lru_cache(maxsize=None)
def _event_loop() -> Any:
    return importlib.import_module("asyncio").new_event_loop()


def _is_demonstration(node: ast.stmt) -> bool:
    """A main guard, or a loop that never ends."""
    return script.is_main_guard(node) or isinstance(node, ast.While) and ast.unparse(
        node.test) in ("True", "1") and not any(isinstance(it, ast.Break) for it in ast.walk(node))
