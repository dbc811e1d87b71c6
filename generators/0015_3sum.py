"""Inputs for 3Sum (LeetCode 15)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield 3 to 20 numbers from a narrow range, so that values and triples repeat."""
    rng = random.Random(seed)
    for _ in range(count):
        yield _lines(rng.choices(range(-8, 9), k=rng.randint(3, 20)))


def generate_for_complexity(n: int) -> str:
    """Return n numbers spread so widely that printing the triples costs little."""
    return _lines(random.Random(n).choices(range(-100_000, 100_001), k=max(n, 3)))


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
