"""Minimum Size Subarray Sum (LeetCode 209).

Measure the shortest run of positive numbers whose sum reaches a target, or give 0.
Input, one JSON value a line: target, nums.
"""

import json
import sys
from bisect import bisect_left
from itertools import accumulate

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionWindow",
        "method": "minSubArrayLen",
        "complexity": "O(n) time, O(1) space",
        "description": "Shrink while the sum reaches the target",
    },
    "prefix": {
        "class": "SolutionPrefixSums",
        "method": "minSubArrayLen",
        "complexity": "O(n log n) time, O(n) space",
        "description": "Binary search the prefix sums for the end of each run",
    },
}


class SolutionWindow:
    def minSubArrayLen(self, target: int, nums: list[int]) -> int:
        best = len(nums) + 1  # longer than any real window
        left = total = 0
        for right, value in enumerate(nums):
            total += value
            while total >= target:
                best = min(best, right - left + 1)
                total -= nums[left]
                left += 1
        return best if best <= len(nums) else 0


class SolutionPrefixSums:
    def minSubArrayLen(self, target: int, nums: list[int]) -> int:
        prefix = [0, *accumulate(nums)]
        lengths = (
            bisect_left(prefix, before + target) - start
            for start, before in enumerate(prefix)
            if before + target <= prefix[-1]
        )
        return min(lengths, default=0)


def solve() -> None:
    target = json.loads(sys.stdin.readline())
    nums = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).minSubArrayLen(target, nums)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
