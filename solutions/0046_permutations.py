"""Permutations (LeetCode 46).

List every ordering of some distinct integers, in any order.
Input, one JSON value a line: nums.
"""

import json
import sys

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionUsedFlags",
        "method": "permute",
        "complexity": "O(n * n!) time, O(n) extra space",
        "description": "Append each unused item in turn",
    },
    "swap": {
        "class": "SolutionSwaps",
        "method": "permute",
        "complexity": "O(n * n!) time, O(n) extra space",
        "description": "Swap each remaining item into the next position",
    },
}

COMPARE_MODE = "sorted"


class SolutionUsedFlags:
    def permute(self, nums: list[int]) -> list[list[int]]:
        found: list[list[int]] = []
        path: list[int] = []
        used = [False] * len(nums)

        def explore() -> None:
            if len(path) == len(nums):
                found.append(path.copy())
                return
            for i, value in enumerate(nums):
                if used[i]:
                    continue
                used[i] = True
                path.append(value)
                explore()
                path.pop()
                used[i] = False

        explore()
        return found


class SolutionSwaps:
    def permute(self, nums: list[int]) -> list[list[int]]:
        found: list[list[int]] = []
        items = nums.copy()

        def explore(fixed: int) -> None:
            if fixed == len(items):
                found.append(items.copy())
                return
            for i in range(fixed, len(items)):
                items[fixed], items[i] = items[i], items[fixed]
                explore(fixed + 1)
                items[fixed], items[i] = items[i], items[fixed]

        explore(0)
        return found


def solve() -> None:
    nums = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).permute(nums)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
