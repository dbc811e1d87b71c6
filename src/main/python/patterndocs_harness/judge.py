"""Asks a solution's own JUDGE_FUNC. Every other comparison is in Checker.java."""
import ast
import json
from typing import Any, Awaitable, Iterable, Optional

from .exchange import Failure, Json

MODES = ("exact", "sorted", "set")


def mode_of(names: Json) -> str:
    """How a solution with these names is judged: "judge" or one of MODES."""
    if names.get("JUDGE_FUNC") is not None:
        return "judge"
    mode = names.get("COMPARE_MODE") or "exact"
    if mode not in MODES:
        raise Failure("error", f"COMPARE_MODE is {mode!r}; it must be one of {', '.join(MODES)}")
    return str(mode)


def ask(names: Json, actual: str, expected: Optional[str], given: str) -> None:
    """Raises a Failure unless the judge accepts the output."""
    try:
        ruling = names["JUDGE_FUNC"](_literal(actual), _literal(expected), given)
        has_reason = isinstance(ruling, (tuple, list)) and len(ruling) == 2
        accepted, why = ruling if has_reason and not isinstance(ruling[1], bool) else (ruling, "")
        refused = not accepted
    except (Exception, SystemExit) as error:
        raise Failure("error", "the judge crashed: ", by_judge=True, cause="thrown") from error
    if refused:
        raise Failure("fail", "", by_judge=True, rows=[{"rejected": str(why or "")[:500]}])
    if isinstance(accepted, (Iterable, Awaitable)):  # Such a value would count as true.
        raise Failure("error", f"the judge returned {accepted!r:.200}, not True or False")


def _literal(output: Optional[str]) -> Any:
    text = output and "\n".join(line.rstrip() for line in output.strip().split("\n"))
    try:
        if text and not text.strip("[], -0123456789"):  # JSON reads it alike, and far faster.
            return json.loads(text)
    except (ValueError, RecursionError):
        pass
    try:
        return text and ast.literal_eval(text)
    except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
        return text
