"""Inputs for Two Sum II - Input Array Is Sorted (LeetCode 167)."""

import itertools
import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield up to 20 sorted numbers and a target that exactly one pair reaches."""
    rng = random.Random(seed)
    for _ in range(count):
        targets: list[int] = []
        while not targets:
            numbers = sorted(rng.choices(range(-50, 51), k=rng.randint(2, 20)))
            sums = [a + b for a, b in itertools.combinations(numbers, 2)]
            targets = [total for total in sums if sums.count(total) == 1]
        yield _lines(numbers, rng.choice(targets))


def generate_for_complexity(n: int) -> str:
    """Return n numbers (at least 2) whose only pair is the last two."""
    numbers = list(range(max(n, 2)))
    return _lines(numbers, numbers[-2] + numbers[-1])


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
