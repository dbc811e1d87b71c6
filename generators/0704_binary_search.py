"""Inputs for Binary Search (LeetCode 704)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield up to 30 distinct sorted numbers and a target that is often absent."""
    rng = random.Random(seed)
    for _ in range(count):
        nums = sorted(rng.sample(range(-40, 41), rng.randint(1, 30)))
        yield _lines(nums, rng.choice([rng.choice(nums), rng.randint(-45, 45)]))


def generate_for_complexity(n: int) -> str:
    """Return n even numbers and an odd target, so that no search stops early."""
    return _lines(list(range(0, 2 * n, 2)), n | 1)


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
