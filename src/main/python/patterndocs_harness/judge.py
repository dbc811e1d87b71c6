"""Decides whether an output is right."""
import ast
import json
from collections import Counter
from typing import Any, Hashable, Optional

from .exchange import Failure

MODES = ("exact", "sorted", "set")
UNPARSABLE = (ValueError, SyntaxError, TypeError, RecursionError, MemoryError)


def normalize(text: str) -> str:
    return "\n".join(line.rstrip() for line in text.strip().split("\n"))


def mode_of(names: dict[str, Any]) -> str:
    """How a solution with these names is judged: "judge" or one of MODES."""
    if names.get("JUDGE_FUNC") is not None:
        return "judge"
    mode = names.get("COMPARE_MODE") or "exact"
    if mode not in MODES:
        raise Failure("error", f"COMPARE_MODE is {mode!r}; it must be one of {', '.join(MODES)}")
    return str(mode)


def check(names: dict[str, Any], actual: str, expected: Optional[str], given: str) -> str:
    """The verdict "pass" or "skip"; any other is raised."""
    mode = mode_of(names)
    actual = normalize(actual)
    expected = None if expected is None else normalize(expected)
    if mode == "judge":
        _ask(names["JUDGE_FUNC"], actual, expected, given)
    elif expected is None:
        return "skip"
    elif actual != expected and not _same_items(mode, actual, expected):
        raise Failure("fail", "", hint=spelling_hint(actual, expected))
    return "pass"


def _ask(judge: Any, actual: str, expected: Optional[str], given: str) -> None:
    value = _literal(actual)
    hint = ""
    if value is actual and not isinstance(_data(actual), str):
        hint = (f"the judge received the string {actual[:40]!r}, because the output is not a Python"
                " literal; let the judge parse it with json.loads, or print True, False and None")
    try:
        accepted = bool(judge(value, None if expected is None else _literal(expected), given))
    except BaseException as error:
        raise Failure("error", "the judge crashed: ", hint=hint) from error
    if not accepted:
        raise Failure("fail", "", hint=hint, rows=[{"rejected": "judge"}])


def _literal(text: str) -> Any:
    try:
        return ast.literal_eval(text)
    except UNPARSABLE:
        return text


def _data(text: str) -> Any:
    try:
        return json.loads(text)
    except UNPARSABLE:
        return _literal(text)


def _frozen(value: Any) -> Hashable:
    if isinstance(value, (list, tuple)):
        return tuple(map(_frozen, value))
    if isinstance(value, dict):
        return frozenset((key, _frozen(item)) for key, item in value.items())
    plain: Hashable = frozenset(value) if isinstance(value, set) else value
    return plain


def _same_items(mode: str, actual: str, expected: str) -> bool:
    if mode == "exact":
        return False
    ours, theirs = _data(actual), _data(expected)
    if not isinstance(ours, list) or not isinstance(theirs, list):
        return bool(ours == theirs)
    gather = Counter if mode == "sorted" else set
    return bool(gather(map(_frozen, ours)) == gather(map(_frozen, theirs)))


def spelling_hint(actual: str, expected: str) -> str:
    if len(actual) < 100_000 and _data(actual) == _data(expected):
        return "the values are equal but written differently, and outputs are compared as text"
    return ""
