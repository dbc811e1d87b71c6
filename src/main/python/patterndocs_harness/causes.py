"""Names the cause of an exception, as Cause.java lists them."""
import re
import sys

from .exchange import Json
from .limits import TooSlow

# What each version of Python added that algorithms use: as an error names it, or as it is written.
NEWER_NAMES = {
    (3, 10): r"'(bit_count|pairwise|aiter|anext|TypeAlias|correlation)'|(?=.*keyword).*"
             r"(bisect|insort|zip)|argument '(slots|kw_only)'"
             r"|for \|: '(type|_GenericAlias|types.GenericAlias)'",
    (3, 11): r"'(cbrt|exp2|Self|StrEnum|ExceptionGroup|TaskGroup|tomllib)'",
    (3, 12): r"'(batched|sumprod|binomialvariate|override)'|'int' .* 'is_integer'",
    (3, 13): r"'(fma)'",
    (3, 14): r"'(heap(ify|push|pop|replace|pushpop)_max)'",
}
NEWER_SYNTAX = {
    (3, 10): r"\s*(match .+|case .+):",
    (3, 11): r"\s*except\s*\*|.*\w\[\*\w",
    (3, 12): r"\s*(type \w+.*=|(def|class) \w+\[)|.*\bf([\"'])[^\"']*\{[^}\"']*\3",
}
# An attribute that None or a built-in value lacks is usually a mistake about the value, not a typo.
VALUES = r"'(tuple|str|int|float|bool|frozenset)'"
CAUSES: list[tuple[tuple[type, ...], str]] = [
    ((AssertionError,), "assertion"), ((RecursionError, MemoryError), "exhausted"),
    ((UnboundLocalError,), "thrown"), ((NameError,), "undefined"), ((TooSlow,), "timeout"),
    ((ModuleNotFoundError,), "not_installed"), ((ImportError,), "no_member"),
    ((FileNotFoundError,), "no_file"), ((SyntaxError,), "compile"), ((SystemExit,), "crashed")]


def of(error: BaseException, message: str) -> Json:
    """The cause, and the message, which names the version of a Python that is too old."""
    newer, text = NEWER_NAMES, message
    if isinstance(error, SyntaxError):
        newer, text = NEWER_SYNTAX, error.text or ""
    if isinstance(error, (SyntaxError, NameError, AttributeError, ImportError, TypeError)):
        for version, pattern in newer.items():
            find = re.match if newer is NEWER_SYNTAX else re.search
            if sys.version_info < version and find(pattern, text):
                return {"cause": "too_old", "message": "it needs Python %d.%d, and this is Python "
                        "%d.%d: %s" % (*version, *sys.version_info[:2], message)}
    name = re.search(r"name '([^']+)'", message)
    return {"cause": _cause(error, message), "message": message, "name": name[1] if name else ""}


def _cause(error: BaseException, message: str) -> str:
    if isinstance(error, (AttributeError, TypeError)) and "'NoneType'" not in message:
        is_typo = isinstance(error, AttributeError) and not re.search(VALUES, message)
        return "no_member" if is_typo else "wrong_type"
    if isinstance(error, ImportError) and "relative import" in message:
        return "not_installed"
    return next((cause for kinds, cause in CAUSES if isinstance(error, kinds)), "thrown")
