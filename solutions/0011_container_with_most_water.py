"""Container With Most Water (LeetCode 11).

Pick two walls so that their distance times the height of the lower one is greatest.
Input, one JSON value a line: height.
"""

import json
import sys
from itertools import combinations

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionTwoPointers",
        "method": "maxArea",
        "complexity": "O(n) time, O(1) space",
        "description": "Walk inward, always leaving the lower wall",
    },
    "all_pairs": {
        "class": "SolutionAllPairs",
        "method": "maxArea",
        "complexity": "O(n^2) time, O(n) space",
        "description": "Score every pair of walls",
    },
}


class SolutionTwoPointers:
    def maxArea(self, height: list[int]) -> int:
        left, right = 0, len(height) - 1
        best = 0
        while left < right:
            best = max(best, (right - left) * min(height[left], height[right]))
            if height[left] < height[right]:
                left += 1
            else:
                right -= 1
        return best


class SolutionAllPairs:
    def maxArea(self, height: list[int]) -> int:
        return max((j - i) * min(a, b) for (i, a), (j, b) in combinations(enumerate(height), 2))


def solve() -> None:
    height = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).maxArea(height)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
