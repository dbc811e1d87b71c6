"""Inputs for Longest Substring Without Repeating Characters (LeetCode 3)."""

import json
import random
import string
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield up to 40 characters from a small alphabet, so that repeats are common."""
    rng = random.Random(seed)
    for _ in range(count):
        alphabet = "ab 1cdefgh"[:rng.randint(1, 10)]
        yield _lines("".join(rng.choices(alphabet, k=rng.randint(0, 40))))


def generate_for_complexity(n: int) -> str:
    """Return n random letters."""
    return _lines("".join(random.Random(n).choices(string.ascii_lowercase, k=n)))


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
