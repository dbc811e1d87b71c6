"""Parses a Python fence. Tracebacks name it "<sample N>", by its index in the request."""
import ast
import contextlib
import re
import textwrap
from typing import Any, NamedTuple

from . import causes
from .exchange import Json

PROMPT = re.compile(r"^[ \t]*>>>(?: |$)", re.MULTILINE)
SESSION = re.compile(r"^[ \t]*>>>.*(?:\n.*\S.*)*", re.MULTILINE)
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
    """Reads plain code, or code with the transcript of an interactive session."""
    name, code, transcript = f"<sample {index}>", textwrap.dedent(code), ""
    try:
        tree = ast.parse(code, name)
    except SyntaxError as error:
        tree, transcript = _split(code, name, error)
    sessions = [(text, node.body[0].lineno) for node in (ast.walk(tree) if ">>>" in code else ())
                if isinstance(node, (ast.Module, *DEFINITIONS))
                and PROMPT.search(text := ast.get_docstring(node, clean=False) or "")]
    sessions.sort(key=lambda session: session[1])
    return Fence(name, tree.body, sessions + [(transcript, 1)] * bool(transcript), transcript)


def _split(code: str, name: str, error: SyntaxError) -> tuple[ast.Module, str]:
    """The code around the sessions, or else the code before them; and the text from the first."""
    if prompt := PROMPT.search(code):
        before, rest = code[:prompt.start()], code[prompt.start():]
        for plain in (before + SESSION.sub(lambda it: "\n" * it[0].count("\n"), rest), before):
            with contextlib.suppress(SyntaxError):
                return ast.parse(plain, name), "\n" * before.count("\n") + rest
    raise error


def parse_or_empty(code: str, index: int) -> Fence:
    """An earlier fence that does not parse has been reported, and lends nothing."""
    try:
        return parse(code, index)
    except (SyntaxError, ValueError):
        return parse("", index)


def check_all(request: Json) -> Json:
    """A row for each fence: its syntax error, or nothing."""
    rows: list[Json] = []
    for code in request["fences"]:
        try:
            parse(code, 0)
            rows.append({})
        except SyntaxError as error:
            margin = min(map(len, re.findall(r"(?m)^[ \t]*(?=\S)", code)), default=0)
            rows.append({**causes.of(error, error.msg), "line": error.lineno or 1,
                         "column": margin + max(1, error.offset or 1)})
        except (ValueError, RecursionError, MemoryError) as error:
            rows.append({"cause": "compile", "message": str(error) or "too deeply nested"})
    return {"rows": rows}


def typed(session: str) -> list[ast.stmt]:
    """The statements that were typed at a session's prompts."""
    statements = []
    if session:
        import doctest
        with contextlib.suppress(ValueError, SyntaxError):
            for example in doctest.DocTestParser().get_examples(session):
                statements += ast.increment_lineno(ast.parse(example.source), example.lineno).body
    return statements
