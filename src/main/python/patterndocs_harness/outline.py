"""Lists a fence's statements, and the names in each, without running it. See PythonOutline.java."""
import ast
import re
from typing import Any

from . import fences
from .exchange import Json
from .fences import DEFINITIONS, FUNCTIONS

STUB = re.compile(r"pass$|\.\.\.$|raise NotImplementedError")


def describe_all(request: Json) -> Json:
    rows: list[Json] = []
    for code in request["fences"]:
        try:
            fence = fences.parse(code, 0)
            typed = [node for text, _ in fence.sessions for node in fences.typed(text)]
            rows.append({"body": list(map(_describe, fence.body)), "tests": bool(fence.tests()),
                         "typed": list(map(_describe, typed)), "examples": bool(fence.sessions)})
        except SyntaxError as error:
            margin = min(map(len, re.findall(r"(?m)^[ \t]*(?=\S)", code)), default=0)
            rows.append({"error": error.msg, "line": error.lineno or 1,
                         "column": margin + max(1, error.offset or 1)})
        except (ValueError, RecursionError, MemoryError) as error:
            rows.append({"error": str(error) or "too deeply nested"})
    return {"rows": rows}


def _describe(node: ast.stmt) -> Json:
    parts = list(ast.walk(node))
    names = [it for it in parts if isinstance(it, ast.Name)]
    facts: Json = {
        "kind": type(node).__name__, "name": getattr(node, "name", ""), "line": node.lineno,
        "first": min(getattr(it, "lineno", node.lineno) for it in parts), "last": node.end_lineno,
        "attributes": sorted({it.attr for it in parts if isinstance(it, ast.Attribute)}),
        "reads": sorted({it.id for it in names if isinstance(it.ctx, ast.Load)}),
        "binds": sorted({it.id for it in names if isinstance(it.ctx, ast.Store)}
                        | {it.name for it in parts[1:] if isinstance(it, DEFINITIONS)}
                        | {it.arg for it in parts if isinstance(it, ast.arg)}),
        "globals": [name for it in parts if isinstance(it, ast.Global) for name in it.names],
        "asserts": any(isinstance(it, ast.Assert) for it in parts),
        "code": "" if hasattr(node, "body") else ast.unparse(node),
        "bases": list(map(ast.unparse, getattr(node, "bases", [])))}
    if isinstance(node, FUNCTIONS):
        docstring = ast.get_docstring(node) or ""
        rest = node.body[bool(docstring):]
        facts.update(_signature(node.args, docstring, node.returns),
                     stub=len(rest) < 2 and all(STUB.match(ast.unparse(it)) for it in rest))
    elif isinstance(node, ast.Assign) and isinstance(node.value, ast.Lambda):
        facts.update(_signature(node.value.args, "", None), name=ast.unparse(node.targets[0]))
    elif isinstance(node, (ast.ClassDef, ast.If, ast.Try, ast.With)):
        facts["body"] = list(map(_describe, node.body))
    return facts


def _signature(arguments: ast.arguments, docstring: str, returns: Any) -> Json:
    """A type is an annotation, or a `:type x:` or `:rtype:` line of the docstring."""
    written = dict(re.findall(r":r?type ?(\w*): *(.*)", docstring))
    return {"result": ast.unparse(returns) if returns else written.get("", ""),
            "optional": len(arguments.defaults), "variadic": bool(arguments.vararg),
            "parameters": [[it.arg, ast.unparse(it.annotation) if it.annotation else written.get(
                it.arg, "")] for it in (*arguments.posonlyargs, *arguments.args)]}
