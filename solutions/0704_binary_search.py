"""Binary Search (LeetCode 704).

Find the index of a value in an ascending list of distinct integers, or give -1.
Input, one JSON value a line: nums, target.
"""

import json
import sys

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionBoundary",
        "method": "search",
        "complexity": "O(log n) time, O(1) space",
        "description": "Find the first value not below the target, then compare once",
    },
    "closed": {
        "class": "SolutionClosedRange",
        "method": "search",
        "complexity": "O(log n) time, O(1) space",
        "description": "Keep an inclusive range, and stop at a match",
    },
}


class SolutionBoundary:
    def search(self, nums: list[int], target: int) -> int:
        lo, hi = 0, len(nums)
        while lo < hi:
            mid = (lo + hi) // 2
            if nums[mid] >= target:
                hi = mid
            else:
                lo = mid + 1
        return lo if lo < len(nums) and nums[lo] == target else -1


class SolutionClosedRange:
    def search(self, nums: list[int], target: int) -> int:
        first, last = 0, len(nums) - 1
        while first <= last:
            mid = (first + last) // 2
            if nums[mid] == target:
                return mid
            if nums[mid] < target:
                first = mid + 1
            else:
                last = mid - 1
        return -1


def solve() -> None:
    nums = json.loads(sys.stdin.readline())
    target = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).search(nums, target)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
