"""The one-token changes that can be made to a fence, in any of the checked languages."""

import re
from typing import NamedTuple

SWAPS = {
    "<": "<= >", "<=": "< >=", ">": ">= <", ">=": "> <=",  # Off by one, or the wrong way round.
    "==": "!=", "!=": "==", "===": "!==", "!==": "===",
    "+": "-", "-": "+", "*": "+", "+=": "-=", "-=": "+=", "++": "--", "--": "++",
    "and": "or", "or": "and", "&&": "||", "||": "&&", "min": "max", "max": "min",
    "True": "False", "False": "True", "true": "false", "false": "true",
}
STRING = r"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'"""
PYTHON_TEXT = r'#[^\n]*|""".*?"""' + r"|'''.*?'''" + STRING
OTHER_TEXT = r"//[^\n]*|/\*.*?\*/|`[^`]*`|#[^\n]*" + STRING
TOKEN = r"[\w.]*\d\.\w*|\w+|->|=>|<<=?|>>>?=?|\*\*|\+\+|--|&&|\|\||[-+*<>=!]={0,2}"
# Go has the arrow of a channel. Rust has lifetimes, which open no string, and ranges.
GO = OTHER_TEXT + "|<-|" + TOKEN
RUST = (r"""//[^\n]*|/\*.*?\*/|#[^\n]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'"""
        + r"|\.\.=?|\w+(?=\.\.)|" + TOKEN)
PATTERNS = {"python": f"{PYTHON_TEXT}|{TOKEN}", "go": GO, "rust": RUST}
OPENING = re.compile(r"(`{3,}|~{3,})(.*)")


class Change(NamedTuple):
    line: int
    column: int
    old: str
    new: str

    def kind(self) -> str:
        """One of the four kinds of bug, which the benchmark plants equally often where it can."""
        if self.old in ("min", "max"):
            return "min and max"
        if self.old.isdigit() or self.old.lower() in ("true", "false"):
            return "constant"
        return "comparison" if self.old[0] in "<>=!." else "operator"

    def applied(self, text: str) -> str:
        return text[:self.column] + self.new + text[self.column + len(self.old):]


def changes(lines: list[str], opening: int, language: str) -> list[Change]:
    """For the fence that opens at this line of a file; none for a wrong-way example."""
    fence = OPENING.search(lines[opening - 1])
    if not fence or "fails" in fence[2].split():
        return []
    end = next((i for i in range(opening, len(lines))
                if lines[i].lstrip(" \t>").startswith(fence[1])), len(lines))
    code = "\n".join(lines[opening:end])
    replace = rust_replacements if language == "rust" else replacements
    found = []
    for token in re.finditer(PATTERNS.get(language, f"{OTHER_TEXT}|{TOKEN}"), code, re.DOTALL):
        start = code.rfind("\n", 0, token.start()) + 1
        before, after = code[start:token.start()], code[token.end():token.end() + 1]
        for new in replace(token[0], before, after).split():
            line = opening + 1 + code.count("\n", 0, start)
            found.append(Change(line, token.start() - start, token[0], new))
    return found


def replacements(token: str, before: str, after: str) -> str:
    """Leaves alone what only looks like an operator: `List<int>`, `Node *p`, a quotation's `>`."""
    if before.lstrip(" \t>").startswith("def "):
        return ""  # A parameter's default, as in ListNode(val=0), is seldom used.
    if token.isascii() and token.isdigit():
        return "0" if token == "1" else str(int(token) + 1)
    if token in ("<", ">", "*", "&&") and not (before.endswith(" ") and after == " "):
        return ""
    if not before.strip(" \t>") and token == ">" or token in ("min", "max") and after != "(":
        return ""
    return SWAPS.get(token, "")


def rust_replacements(token: str, before: str, after: str) -> str:
    """A range stands for a loop's condition. A closure's `||` and a sign are no operators."""
    if token in ("..", "..="):
        return {"..": "..=", "..=": ".."}[token] if re.match(r"[\w(]", after) else ""
    if token in ("||", "-") and not (re.search(r"(^|[\w)\]'\"]) +$", before) and after == " "):
        return ""
    return replacements(token, before, after)
