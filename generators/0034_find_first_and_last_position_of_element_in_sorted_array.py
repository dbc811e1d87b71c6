"""Inputs for Find First and Last Position of Element in Sorted Array (LeetCode 34)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield up to 30 sorted numbers with long runs, and a target in or near their range."""
    rng = random.Random(seed)
    for _ in range(count):
        yield _lines(sorted(rng.choices(range(-4, 5), k=rng.randint(0, 30))), rng.randint(-5, 5))


def generate_for_complexity(n: int) -> str:
    """Return n numbers, of which the middle third equal the target."""
    return _lines([3 * i // n for i in range(n)], 1)


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
