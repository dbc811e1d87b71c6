"""What a sample sees: contest imports, the solution's helpers, and earlier fences' definitions."""
import ast
import builtins
import contextlib
import dis
import importlib
from types import CodeType
from typing import Any, Iterator

from . import fences, script
from .exchange import Json
from .fences import DEFINITIONS, Fence
from .imports import CONTEST_MODULES

Statement = tuple[str, ast.stmt]


def compiled(name: str, nodes: list[ast.stmt], lazy_hints: bool = True) -> CodeType:
    flags = script.LAZY_HINTS if lazy_hints else 0
    code: CodeType = compile(ast.Module(nodes, []), name, "exec", flags, dont_inherit=True)
    return code


def prepare(request: Json, helpers: dict[str, Any], module: str) -> tuple[Fence, dict[str, Any]]:
    """The request's last fence, and a namespace with what it needs of the others."""
    *before, last = request["fences"]
    fence = fences.parse(last["code"], len(before))
    names = script.new_module(module, fence.name)
    libraries = {name: importlib.import_module(name) for name in CONTEST_MODULES}
    for library in libraries.values():
        names.update((name, getattr(library, name))
                     for name in getattr(library, "__all__", dir(library))
                     if not name.startswith("_") and not hasattr(builtins, name))
    names.update(libraries)
    names.update((name, value) for name, value in helpers.items() if not name.startswith("__"))
    # A "wrong way" example does not hide the right definition from the fences after it.
    order = sorted(range(len(before)), key=lambda i: last["fails"] or not before[i]["fails"])
    earlier = [statement for i in order
               for statement in _statements(fences.parse(before[i]["code"], i))]
    own = [*fence.body, *(node for session in fence.sessions for node in _typed(session.text))]
    for name, node in needed(earlier, own):
        with contextlib.suppress(Exception, SystemExit):  # Prose is full of fragments.
            exec(compiled(name, [node]), names)
    return fence, names


def define(fence: Fence, names: dict[str, Any]) -> None:
    """Runs a fence's definitions and what they use, without its demonstrations."""
    roots: list[ast.stmt] = [node for node in fence.body if isinstance(node, DEFINITIONS)]
    wanted = needed([(fence.name, node) for node in fence.body], roots)
    kept = {id(node) for node in (*roots, *(node for _, node in wanted))}
    exec(compiled(fence.name, [node for node in fence.body if id(node) in kept]), names)


def needed(statements: list[Statement], users: list[ast.stmt]) -> list[Statement]:
    """In order: the imports, and the statements that set or fill a name that is then used."""
    wanted = {name for node in users for name in _reads(node)}
    written = [set() if script.is_main_guard(node) else set(_writes(node))
               for _, node in statements]
    chosen = {i for i, (_, node) in enumerate(statements)
              if isinstance(node, (ast.Import, ast.ImportFrom))}
    while more := [i for i, names in enumerate(written) if i not in chosen and names & wanted]:
        chosen.update(more)
        wanted.update(name for i in more for name in _reads(statements[i][1]))
    return [statements[i] for i in sorted(chosen)]


def _statements(fence: Fence) -> list[Statement]:
    return [(fence.name, node) for node in (*fence.body, *_typed(fence.transcript))]


def _typed(session: str) -> Iterator[ast.stmt]:
    """What was typed at the prompts."""
    if session:
        import doctest
        with contextlib.suppress(ValueError):
            for example in doctest.DocTestParser().get_examples(session):
                with contextlib.suppress(SyntaxError):
                    yield from ast.increment_lineno(ast.parse(example.source), example.lineno).body


def _reads(node: ast.stmt) -> Iterator[str]:
    """The global names that a statement loads, at once or in its functions."""
    try:
        pending = [compiled("", [node], lazy_hints=False)]
    except SyntaxError:
        return
    while pending:
        code = pending.pop()
        pending.extend(value for value in code.co_consts if isinstance(value, CodeType))
        for instruction in dis.get_instructions(code):
            if instruction.opname in ("LOAD_GLOBAL", "LOAD_NAME", "LOAD_FROM_DICT_OR_GLOBALS"):
                yield instruction.argval


def _writes(node: ast.AST) -> Iterator[str]:
    if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)):
        yield node.name
    elif isinstance(node, ast.alias):
        yield node.asname or node.name.partition(".")[0]
    elif isinstance(getattr(node, "ctx", None), ast.Store) and not hasattr(node, "elts"):
        yield from _base(node)
    elif isinstance(node, ast.Expr) and isinstance(node.value, ast.Call):
        if isinstance(node.value.func, ast.Attribute):
            yield from _base(node.value.func)
    elif not isinstance(node, ast.comprehension):
        for part in ast.iter_child_nodes(node):
            yield from _writes(part)


def _base(node: ast.AST) -> Iterator[str]:
    while isinstance(node, (ast.Attribute, ast.Subscript, ast.Starred)):
        node = node.value
    if isinstance(node, ast.Name) and not hasattr(builtins, node.id):
        yield node.id
