"""Inputs for Minimum Window Substring (LeetCode 76)."""

import json
import random
import string
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield a text of up to 30 letters and up to 5 required letters, often repeated."""
    rng = random.Random(seed)
    for _ in range(count):
        s = "".join(rng.choices("abcdA", k=rng.randint(1, 30)))
        yield _lines(s, "".join(rng.choices("abcA", k=rng.randint(1, 5))))


def generate_for_complexity(n: int) -> str:
    """Return a text of n letters, of which a tenth as many are required."""
    rng = random.Random(n)
    s = rng.choices(string.ascii_letters, k=n)
    return _lines("".join(s), "".join(rng.sample(s, n // 10 + 1)))


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
