"""Inputs for Container With Most Water (LeetCode 11)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield 2 to 30 walls, with ties and zero heights."""
    rng = random.Random(seed)
    for _ in range(count):
        yield _lines(rng.choices(range(16), k=rng.randint(2, 30)))


def generate_for_complexity(n: int) -> str:
    """Return n walls (at least 2) of random height."""
    return _lines(random.Random(n).choices(range(10_001), k=max(n, 2)))


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
