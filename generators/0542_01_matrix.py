"""Inputs for 01 Matrix (LeetCode 542)."""

import json
import math
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield grids of up to 8 by 8 cells with few zeros, but at least one."""
    rng = random.Random(seed)
    for _ in range(count):
        rows, cols = rng.randint(1, 8), rng.randint(1, 8)
        mat = [rng.choices((0, 1), weights=(1, 6), k=cols) for _ in range(rows)]
        mat[rng.randrange(rows)][rng.randrange(cols)] = 0
        yield _lines(mat)


def generate_for_complexity(n: int) -> str:
    """Return a square of about n cells with a single zero, in a corner."""
    side = max(1, math.isqrt(n))
    return _lines([[1 if r or c else 0 for c in range(side)] for r in range(side)])


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
