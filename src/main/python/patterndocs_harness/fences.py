"""Reads a Python fence. Its code is named "<sample N>", by its index in the request."""
import ast
import re
import textwrap
from typing import NamedTuple

from .exchange import Json

PROMPT = re.compile(r"^[ \t]*>>>(?: |$)", re.MULTILINE)
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
DEFINITIONS = (*FUNCTIONS, ast.ClassDef)


class Session(NamedTuple):
    """Text with `>>>` examples, and the line of each prompt."""

    text: str
    lines: list[int]


class Fence(NamedTuple):
    name: str
    body: list[ast.stmt]
    sessions: list[Session]
    transcript: str

    def test_cases(self) -> list[str]:
        return [node.name for node in self.body if isinstance(node, ast.ClassDef)
                and any(ast.unparse(base).endswith("TestCase") for base in node.bases)]


def parse(code: str, index: int) -> Fence:
    """Plain code, or code followed by the transcript of an interactive session."""
    name, code, transcript = f"<sample {index}>", textwrap.dedent(code), ""
    try:
        tree = ast.parse(code, name)
    except SyntaxError as error:
        prompt = PROMPT.search(code)
        if not prompt:
            raise
        try:
            tree = ast.parse(code[:prompt.start()], name)
        except SyntaxError:
            raise error from None
        transcript = "\n" * code.count("\n", 0, prompt.start()) + code[prompt.start():]
    sessions = _docstring_sessions(tree, code.split("\n")) if ">>>" in code else []
    if transcript:
        lines = [n for n, line in enumerate(transcript.split("\n"), 1) if PROMPT.match(line)]
        sessions.append(Session(transcript, lines))
    return Fence(name, tree.body, sessions, transcript)


def _docstring_sessions(tree: ast.Module, lines: list[str]) -> list[Session]:
    sessions = []
    for node in ast.walk(tree):
        if isinstance(node, (ast.Module, ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef)):
            text = ast.get_docstring(node, clean=False) or ""
            if PROMPT.search(text):
                first, last = node.body[0].lineno, node.body[0].end_lineno or 0
                prompts = [n for n in range(first, last + 1)
                           if PROMPT.match(lines[n - 1].lstrip(" \trR\"'"))]
                sessions.append(Session(text, prompts or [first]))
    return sorted(sessions, key=lambda session: session.lines)


def parse_all(request: Json) -> Json:
    """A row for each fence: why it does not parse, or what it holds."""
    rows: list[Json] = []
    for index, given in enumerate(request["fences"]):
        code = given["code"]
        try:
            fence = parse(code, index)
            rows.append({"examples": bool(fence.sessions or fence.test_cases()),
                         "defines": any(isinstance(node, DEFINITIONS) for node in fence.body)})
        except SyntaxError as error:
            margin = min((len(line) - len(line.lstrip()) for line in code.split("\n")
                          if line.strip()), default=0)
            rows.append({"error": error.msg, "line": error.lineno or 1,
                         "column": margin + max(1, error.offset or 1)})
        except (ValueError, RecursionError, MemoryError) as error:
            rows.append({"error": str(error) or "too deeply nested", "line": 1, "column": 1})
    return {"rows": rows}
