"""Inputs for Permutations (LeetCode 46)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield lists of 1 to 6 distinct integers."""
    rng = random.Random(seed)
    for _ in range(count):
        yield _lines(rng.sample(range(-10, 11), rng.randint(1, 6)))


def generate_for_complexity(n: int) -> str:
    """Return n items, which have n! orderings."""
    return _lines(list(range(n)))


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
