"""Find First and Last Position of Element in Sorted Array (LeetCode 34).

Find the first and last index of a value in a sorted list, or give [-1, -1].
Input, one JSON value a line: nums, target.
"""

import json
import sys
from bisect import bisect_left, bisect_right
from collections.abc import Callable

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionTwoBoundaries",
        "method": "searchRange",
        "complexity": "O(log n) time, O(1) space",
        "description": "Run one boundary search with >= and one with >",
    },
    "bisect": {
        "class": "SolutionBisect",
        "method": "searchRange",
        "complexity": "O(log n) time, O(1) space",
        "description": "The same two boundaries from the standard library",
    },
}


class SolutionTwoBoundaries:
    def searchRange(self, nums: list[int], target: int) -> list[int]:
        def first_index(test: Callable[[int], bool]) -> int:
            lo, hi = 0, len(nums)
            while lo < hi:
                mid = (lo + hi) // 2
                if test(nums[mid]):
                    hi = mid
                else:
                    lo = mid + 1
            return lo

        start = first_index(lambda value: value >= target)
        stop = first_index(lambda value: value > target)
        return [start, stop - 1] if start < stop else [-1, -1]


class SolutionBisect:
    def searchRange(self, nums: list[int], target: int) -> list[int]:
        start, stop = bisect_left(nums, target), bisect_right(nums, target)
        return [start, stop - 1] if start < stop else [-1, -1]


def solve() -> None:
    nums = json.loads(sys.stdin.readline())
    target = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).searchRange(nums, target)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
