"""Two Sum II - Input Array Is Sorted (LeetCode 167).

Find the one pair in a sorted list that adds up to a target, as positions counted from 1.
Input, one JSON value a line: numbers, target.
"""

import json
import sys
from bisect import bisect_left

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionTwoPointers",
        "method": "twoSum",
        "complexity": "O(n) time, O(1) space",
        "description": "Walk inward from both ends",
    },
    "bisect": {
        "class": "SolutionBisect",
        "method": "twoSum",
        "complexity": "O(n log n) time, O(1) space",
        "description": "Binary search for the partner of each value",
    },
}


class SolutionTwoPointers:
    def twoSum(self, numbers: list[int], target: int) -> list[int]:
        left, right = 0, len(numbers) - 1
        while left < right:
            total = numbers[left] + numbers[right]
            if total == target:
                return [left + 1, right + 1]
            if total < target:
                left += 1
            else:
                right -= 1
        return []


class SolutionBisect:
    def twoSum(self, numbers: list[int], target: int) -> list[int]:
        for left, value in enumerate(numbers):
            right = bisect_left(numbers, target - value, left + 1)
            if right < len(numbers) and value + numbers[right] == target:
                return [left + 1, right + 1]
        return []


def solve() -> None:
    numbers = json.loads(sys.stdin.readline())
    target = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).twoSum(numbers, target)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
