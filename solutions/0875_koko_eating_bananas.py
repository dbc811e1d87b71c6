"""Koko Eating Bananas (LeetCode 875).

Find the lowest whole speed that clears all piles in h hours, at most one pile an hour.
Input, one JSON value a line: piles, h.
"""

import json
import sys
from typing import Any

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "Solution",
        "method": "minEatingSpeed",
        "complexity": "O(n log m) time, O(1) space",
        "description": "Binary search the speeds from 1 to the largest pile",
    },
}


class Solution:
    def minEatingSpeed(self, piles: list[int], h: int) -> int:
        lo, hi = 1, max(piles)
        while lo < hi:
            speed = (lo + hi) // 2
            hours = sum((pile + speed - 1) // speed for pile in piles)
            if hours <= h:
                hi = speed
            else:
                lo = speed + 1
        return lo


def judge(actual: Any, expected: Any, input_text: str) -> bool:
    """Without an expected output, accept a speed that is enough when one less is not."""
    if expected is not None:
        return bool(actual == expected)
    piles, h = (json.loads(line) for line in input_text.strip().splitlines())

    def enough(speed: int) -> bool:
        return speed > 0 and bool(sum(-(-pile // speed) for pile in piles) <= h)

    return isinstance(actual, int) and enough(actual) and not enough(actual - 1)


JUDGE_FUNC = judge


def solve() -> None:
    piles = json.loads(sys.stdin.readline())
    h = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).minEatingSpeed(piles, h)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
