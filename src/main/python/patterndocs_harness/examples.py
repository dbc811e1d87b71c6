"""Runs a fence, then its `>>>` examples and its unittest cases, up to the first failure."""
import contextlib
import sys
from typing import Any

from . import exchange, judge, scope, script
from .exchange import Failure, Json
from .fences import Fence, Session


def run(request: Json) -> Json:
    helpers: dict[str, Any] = {}
    if request.get("script"):
        with contextlib.suppress(Exception, SystemExit):  # Its own cases report a broken solution.
            helpers = script.read(request["script"]).load()
    fence, names = scope.prepare(request, helpers, "__main__" if request["main"] else "sample")
    if fence.test_cases():
        import unittest
        setattr(unittest, "main", lambda *args, **named: None)
        names.setdefault("unittest", unittest)
    sys.argv = [fence.name]
    exchange.listen()
    script.run_to_end(scope.compiled(fence.name, fence.body, lazy_hints=not request["main"]), names)
    exchange.mute()
    if "expected" in request:
        judge.check({}, exchange.output(), request["expected"], "")
    for session in fence.sessions:
        _doctest(fence, session, names)
    if fence.test_cases():
        _unittest(fence, names)
    return {}


def _doctest(fence: Fence, session: Session, names: dict[str, Any]) -> None:
    import doctest
    try:
        test = doctest.DocTestParser().get_doctest(session.text, names, "examples", None, 0)
    except ValueError as error:
        raise Failure("error", f"the examples are malformed: {str(error).partition(' has ')[2]}",
                      frames=[(fence.name, session.lines[0])]) from None

    def where(example: doctest.Example) -> list[tuple[str, int]]:
        above = session.text.split("\n")[:example.lineno]
        index = sum(line.lstrip().startswith(">>>") for line in above)
        return [(fence.name, session.lines[min(index, len(session.lines) - 1)])]

    try:
        doctest.DebugRunner(verbose=False).run(test)
    except doctest.DocTestFailure as wrong:
        raise Failure("fail", f"`{wrong.example.source.strip()}`", frames=where(wrong.example),
                      hint=judge.spelling_hint(wrong.got.strip(), wrong.example.want.strip()),
                      rows=[{"expected": wrong.example.want, "actual": wrong.got}]) from None
    except doctest.UnexpectedException as crash:
        raise Failure("error", f"`{crash.example.source.strip()}` raised ",
                      frames=where(crash.example)) from crash.exc_info[1]


def _unittest(fence: Fence, names: dict[str, Any]) -> None:
    import unittest
    raised: list[tuple[str, BaseException]] = []

    class Result(unittest.TestResult):
        def addError(self, test: Any, err: Any) -> None:
            raised.append((test.id().replace(names["__name__"] + ".", "", 1), err[1]))
            self.stop()

        addFailure = addError

        def addSubTest(self, test: Any, subtest: Any, err: Any) -> None:
            if err:
                self.addError(subtest, err)

    result = Result()
    load = unittest.defaultTestLoader.loadTestsFromTestCase
    unittest.TestSuite(load(names[name]) for name in fence.test_cases()).run(result)
    for test, error in raised:
        verdict = "fail" if isinstance(error, AssertionError) else "error"
        raise Failure(verdict, f"{test}: ") from error
    if result.unexpectedSuccesses:
        raise Failure("fail", f"{result.unexpectedSuccesses[0]} passed, but is expected to fail")
