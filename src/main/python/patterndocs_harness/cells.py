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

from . import exchange, fences, script, supplied
from .exchange import Failure, Json


class NoInput(io.TextIOBase):
    def read(self, *_: Any) -> Any:
        raise Failure("skip", "it reads standard input, and the page has none to give it",
                      cause="no_input")

    readline = read
    buffer = property(lambda self: self)


def prepare(request: Json, helpers: Json, module: str) -> tuple[fences.Fence, Json]:
    """Runs all but the last of the request's fences. Returns the last, and the names it sees."""
    *earlier, last = request["fences"]
    fence = fences.parse(last, len(earlier))
    names = script.new_module(module, fence.name)
    words = set(re.findall(r"\w+", "\n".join(request["fences"])))
    names.update(supplied.among(words))
    if words & {"multiprocessing", "ProcessPoolExecutor"} and sys.platform != "win32":
        importlib.import_module("multiprocessing").set_start_method("fork", True)  # It has no file.
    names.update((name, value) for name, value in helpers.items() if not name.startswith("__"))
    setattr(sys, "stdin", NoInput())
    exchange.report(actor="an earlier fence", stop_cause="earlier_fence")
    for index, other in enumerate(map(fences.parse_or_empty, earlier, range(len(earlier)))):
        is_cell = index in request.get("cells", ())
        names["__name__"] = "__main__" if is_cell else module
        body = [*other.body, *fences.typed(other.transcript)]
        for part in [body] if is_cell else [[it] for it in body if not _is_demonstration(it)]:
            with contextlib.suppress(Exception, SystemExit, Failure):  # It may be a fragment.
                execute(other.name, part, names)
        for name in () if is_cell else names.keys() & vars(builtins):
            if name[0] != "_" and not callable(names[name]):
                del names[name]  # A fragment's `sum = 0` must not hide sum().
    exchange.report(actor="the code", stop_cause=None)
    names["__name__"] = module
    return fence, names


def load(request: Json, helpers: Json) -> Json:
    """The names of the request's last fence, after it has run whole, as an import runs a module."""
    fence, names = prepare(request, helpers, "sample")
    with contextlib.suppress(SystemExit):
        execute(fence.name, fence.body, names)
    for node in fences.typed(fence.transcript):  # What a session defines is part of the fence.
        with contextlib.suppress(Exception):
            execute(fence.name, [] if isinstance(node, ast.Expr) else [node], names)
    sys.stdin = sys.__stdin__
    return names


def execute(name: str, nodes: list[ast.stmt], names: Json, lazy_hints: bool = True) -> None:
    flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT | (script.LAZY_HINTS if lazy_hints else 0)
    try:
        code = compile(ast.Module(nodes, []), name, "exec", flags, dont_inherit=True)
    except SyntaxError as error:  # It parses, but belongs inside something, as a `return` does.
        raise Failure("error", "", cause="fragment") from error
    finish(eval(code, names))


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
