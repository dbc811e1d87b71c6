"""Inputs for Combination Sum (LeetCode 39)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield up to 5 distinct values in no order, and a target of at most 24."""
    rng = random.Random(seed)
    for _ in range(count):
        yield _lines(rng.sample(range(2, 13), rng.randint(1, 5)), rng.randint(1, 24))


def generate_for_complexity(n: int) -> str:
    """Return the n values from 2 upward, and a target that grows with them."""
    return _lines(list(range(2, n + 2)), n + 1)


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
