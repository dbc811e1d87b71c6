"""Subsets (LeetCode 78).

List every subset of some distinct integers, in any order.
Input, one JSON value a line: nums.
"""

import json
import sys
from typing import Any

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionBitmask",
        "method": "subsets",
        "complexity": "O(n * 2^n) time, O(n) extra space",
        "description": "Read each integer below 2^n as a subset",
    },
    "backtracking": {
        "class": "SolutionBacktracking",
        "method": "subsets",
        "complexity": "O(n * 2^n) time, O(n) extra space",
        "description": "Grow one subset at a time, only ever adding later items",
    },
}


class SolutionBitmask:
    def subsets(self, nums: list[int]) -> list[list[int]]:
        found = []
        for mask in range(1 << len(nums)):
            found.append([value for i, value in enumerate(nums) if mask >> i & 1])
        return found


class SolutionBacktracking:
    def subsets(self, nums: list[int]) -> list[list[int]]:
        found: list[list[int]] = []
        chosen: list[int] = []

        def extend(start: int) -> None:
            found.append(chosen.copy())
            for i in range(start, len(nums)):
                chosen.append(nums[i])
                extend(i + 1)
                chosen.pop()

        extend(0)
        return found


def judge(actual: Any, expected: Any, input_text: str) -> bool:
    """Accept 2^n different subsets of the input, whatever their inner and outer order."""
    nums = set(json.loads(input_text))
    if not isinstance(actual, list) or not all(isinstance(part, list) for part in actual):
        return False
    if not all(len(set(part) & nums) == len(part) for part in actual):
        return False
    return len(actual) == len({frozenset(part) for part in actual}) == 1 << len(nums)


JUDGE_FUNC = judge


def solve() -> None:
    nums = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).subsets(nums)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
