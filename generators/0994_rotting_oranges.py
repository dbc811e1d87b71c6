"""Inputs for Rotting Oranges (LeetCode 994)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield grids of up to 7 by 7 cells, mostly of fresh oranges."""
    rng = random.Random(seed)
    for _ in range(count):
        rows, cols = rng.randint(1, 7), rng.randint(1, 7)
        yield _lines([rng.choices((0, 1, 2), weights=(2, 8, 1), k=cols) for _ in range(rows)])


def generate_for_complexity(n: int) -> str:
    """Return one row of n oranges, rotten at one end, which takes n - 1 minutes."""
    return _lines([[2] + [1] * (n - 1)])


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
