"""3Sum (LeetCode 15).

List each different triple of values, taken from three positions, that adds up to zero.
Input, one JSON value a line: nums.
"""

import json
import sys
from collections import Counter
from typing import Any

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionTwoPointers",
        "method": "threeSum",
        "complexity": "O(n^2) time, O(n) space",
        "description": "Sort, fix the smallest value, and walk inward for the other two",
    },
    "hashing": {
        "class": "SolutionHashing",
        "method": "threeSum",
        "complexity": "O(n^2) time, O(n^2) space",
        "description": "Look the third value up in a set, and drop repeated triples",
    },
}


class SolutionTwoPointers:
    def threeSum(self, nums: list[int]) -> list[list[int]]:
        nums = sorted(nums)
        found = []
        for first in range(len(nums) - 2):
            if first > 0 and nums[first] == nums[first - 1]:
                continue
            left, right = first + 1, len(nums) - 1
            while left < right:
                total = nums[first] + nums[left] + nums[right]
                if total < 0:
                    left += 1
                elif total > 0:
                    right -= 1
                else:
                    found.append([nums[first], nums[left], nums[right]])
                    left += 1
                    while left < right and nums[left] == nums[left - 1]:
                        left += 1
        return found


class SolutionHashing:
    def threeSum(self, nums: list[int]) -> list[list[int]]:
        found = set()
        for i, a in enumerate(nums):
            between = set()
            for c in nums[i + 1:]:
                if -a - c in between:
                    found.add(tuple(sorted((a, -a - c, c))))
                between.add(c)
        return [list(triple) for triple in sorted(found)]


def judge(actual: Any, expected: Any, input_text: str) -> bool:
    """Accept each zero-sum triple exactly once, whatever the inner and outer order."""
    if not isinstance(actual, list) or not all(isinstance(part, list) for part in actual):
        return False
    if expected is None:
        stock = Counter(json.loads(input_text))
        triples = ([a, b, -a - b] for a in stock for b in stock if a <= b <= -a - b)
        expected = [triple for triple in triples if not Counter(triple) - stock]
    return sorted(map(sorted, actual)) == sorted(map(sorted, expected))


JUDGE_FUNC = judge


def solve() -> None:
    nums = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).threeSum(nums)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
