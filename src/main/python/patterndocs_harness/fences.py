"""Parses a Python fence. Tracebacks name it "<sample N>", by its index in the request."""
import ast
import contextlib
import re
import textwrap
from typing import Any, NamedTuple

PROMPT = re.compile(r"^[ \t]*>>>(?: |$)", re.MULTILINE)
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
DEFINITIONS = (*FUNCTIONS, ast.ClassDef)


class Fence(NamedTuple):
    """Each session is a docstring or transcript with `>>>` examples, and its first line."""

    name: str
    body: list[ast.stmt]
    sessions: list[tuple[str, int]]
    transcript: str

    def tests(self) -> list[Any]:
        """Its `test_` functions and its test classes."""
        return [node for node in self.body if isinstance(node, DEFINITIONS) and (
            any(ast.unparse(base).endswith("TestCase") for base in getattr(node, "bases", []))
            or is_test(node) or node.name.startswith("Test") and any(map(is_test, node.body)))]


def is_test(node: ast.stmt) -> bool:
    """A function such as test_bit(mask, i), which has parameters and no assert, is not a test."""
    return isinstance(node, FUNCTIONS) and node.name.startswith("test_") and (
        all(parameter.arg == "self" for parameter in node.args.args)
        or any(isinstance(part, ast.Assert) for part in ast.walk(node)))


def parse(code: str, index: int) -> Fence:
    """Reads plain code, or code followed by the transcript of an interactive session."""
    name, code, transcript = f"<sample {index}>", textwrap.dedent(code), ""
    try:
        tree = ast.parse(code, name)
    except SyntaxError as error:
        prompt = PROMPT.search(code)
        try:
            tree = ast.parse(code[:prompt.start() if prompt else None], name)
        except SyntaxError:
            raise error from None
        start = prompt.start() if prompt else 0
        transcript = "\n" * code.count("\n", 0, start) + code[start:]
    sessions = [(text, node.body[0].lineno) for node in (ast.walk(tree) if ">>>" in code else ())
                if isinstance(node, (ast.Module, *DEFINITIONS))
                and PROMPT.search(text := ast.get_docstring(node, clean=False) or "")]
    sessions.sort(key=lambda session: session[1])
    return Fence(name, tree.body, sessions + [(transcript, 1)] * bool(transcript), transcript)


def typed(session: str) -> list[ast.stmt]:
    """The statements that were typed at a session's prompts."""
    statements = []
    if session:
        import doctest
        with contextlib.suppress(ValueError, SyntaxError):
            for example in doctest.DocTestParser().get_examples(session):
                statements += ast.increment_lineno(ast.parse(example.source), example.lineno).body
    return statements
