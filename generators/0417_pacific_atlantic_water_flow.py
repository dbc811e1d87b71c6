"""Inputs for Pacific Atlantic Water Flow (LeetCode 417)."""

import json
import math
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield grids of up to 7 by 7 cells with few different heights, so that plateaus occur."""
    rng = random.Random(seed)
    for _ in range(count):
        rows, cols = rng.randint(1, 7), rng.randint(1, 7)
        yield _lines([rng.choices(range(6), k=cols) for _ in range(rows)])


def generate_for_complexity(n: int) -> str:
    """Return a flat square of about n cells, all of which both searches visit."""
    side = max(1, math.isqrt(n))
    return _lines([[1] * side for _ in range(side)])


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
