"""Inputs for Minimum Size Subarray Sum (LeetCode 209)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield up to 30 positive numbers and a target that is sometimes out of reach."""
    rng = random.Random(seed)
    for _ in range(count):
        nums = [rng.randint(1, 20) for _ in range(rng.randint(1, 30))]
        yield _lines(rng.randint(1, sum(nums) + 20), nums)


def generate_for_complexity(n: int) -> str:
    """Return n numbers and a target of half their sum."""
    nums = random.Random(n).choices(range(1, 101), k=n)
    return _lines(sum(nums) // 2 + 1, nums)


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
