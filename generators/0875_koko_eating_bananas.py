"""Inputs for Koko Eating Bananas (LeetCode 875)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield up to 12 piles, with at least an hour for each."""
    rng = random.Random(seed)
    for _ in range(count):
        piles = rng.choices(range(1, 201), k=rng.randint(1, 12))
        yield _lines(piles, len(piles) + rng.randint(0, rng.choice([3, 30, 3000])))


def generate_for_complexity(n: int) -> str:
    """Return n piles of bounded size, so that only the cost of a probe grows."""
    return _lines(random.Random(n).choices(range(1, 10_001), k=n), 3 * n)


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
