"""Runs a fence as a program, then its `>>>` examples and its tests, up to the first failure."""
import ast
import contextlib
import inspect
import sys
import threading
from typing import Any

from . import cells, exchange, script
from .exchange import Failure, Json


def check(request: Json) -> Json:
    helpers: Json = {}
    with contextlib.suppress(Exception, SystemExit):  # Its own cases report a broken solution.
        helpers = script.read(request["script"]).load() if "script" in request else {}
    fence, names = cells.prepare(request, helpers, request["module"])
    sys.argv, sys.stdin = [fence.name], sys.__stdin__ if request["run"] else sys.stdin
    tests: dict[Any, Any] = {}  # Each is noted as it is defined: a later one may take its name.
    names["<test>"] = lambda test: tests.setdefault(test, test)
    for node in fence.tests():
        node.decorator_list.insert(0, ast.copy_location(ast.Name("<test>", ast.Load()), node))
    exchange.listen()
    in_threads: list[Any] = []
    threading.excepthook = in_threads.append
    with script.UntilExit():
        cells.execute(fence.name, fence.body, names, lazy_hints=not request["run"])
    for raised in [it.exc_value for it in in_threads if it.exc_type is not SystemExit]:
        raise raised
    exchange.mute()
    for text, line in fence.sessions:
        _doctest(text, fence.name, line, names)
    for test in tests:
        _test(test.__name__, test)
    return {}


def _doctest(text: str, file: str, line: int, names: Json) -> None:
    import doctest
    try:
        test = doctest.DocTestParser().get_doctest(text, names, "examples", None, 0)
        doctest.DebugRunner(verbose=False).run(test)
    except ValueError as error:
        raise Failure("error", f"the examples are malformed: {str(error).partition(' has ')[2]}",
                      frames=[(file, line, 1)], cause="thrown") from None
    except doctest.DocTestFailure as wrong:
        raise Failure("fail", f"`{wrong.example.source.strip()}`",
                      frames=[(file, line + wrong.example.lineno, 1)],
                      rows=[{"expected": wrong.example.want, "actual": wrong.got}]) from None
    except doctest.UnexpectedException as crash:
        if isinstance(crash.exc_info[1], Failure):
            raise crash.exc_info[1] from None
        raise Failure("error", f"`{crash.example.source.strip()}` raised ",
                      frames=[(file, line + crash.example.lineno, 1)]) from crash.exc_info[1]


def _test(name: str, test: Any) -> None:
    """Runs a unittest.TestCase, or a function or class in pytest's style."""
    if hasattr(test, "assertEqual"):
        import unittest
        result: Any = unittest.TestResult()
        result.failfast, result._exc_info_to_string = True, lambda raised, _: raised[1]
        unittest.defaultTestLoader.loadTestsFromTestCase(test).run(result)
        for case, error in result.errors + result.failures:
            title = case.id().partition(".")[2]
            raise Failure("error", f"{title}: ") from error
        for case in result.unexpectedSuccesses:
            raise Failure("fail", f"{case} passed, but is expected to fail")
    elif isinstance(test, type) and not any(it.startswith("setup") for it in dir(test)):
        for method in [it for it in dir(test) if it.startswith("test_")]:
            _test(f"{name}.{method}", getattr(test(), method))
        for inner in [it for it in dir(test) if it.startswith("Test")]:
            _test(f"{name}.{inner}", getattr(test, inner))
    elif isinstance(test, type) or inspect.isgeneratorfunction(test) or script.parameters(test)[1]:
        raise Failure("skip", f"{name} needs parameters or set-up that only pytest could give it")
    else:
        try:
            cells.finish(test())
        except Exception as error:
            raise Failure("error", f"{name}: ") from error
