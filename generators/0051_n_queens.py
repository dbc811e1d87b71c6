"""Inputs for N-Queens (LeetCode 51)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield board sizes from 1 to 8."""
    rng = random.Random(seed)
    for _ in range(count):
        yield _lines(rng.randint(1, 8))


def generate_for_complexity(n: int) -> str:
    """Return a board of side n."""
    return _lines(n)


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
