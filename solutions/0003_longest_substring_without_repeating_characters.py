"""Longest Substring Without Repeating Characters (LeetCode 3).

Measure the longest stretch of a string in which no character appears twice.
Input, one JSON value a line: s.
"""

import json
import sys

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionShrink",
        "method": "lengthOfLongestSubstring",
        "complexity": "O(n) time, O(k) space",
        "description": "Drop characters from the left until the new one fits",
    },
    "jump": {
        "class": "SolutionJump",
        "method": "lengthOfLongestSubstring",
        "complexity": "O(n) time, O(k) space",
        "description": "Jump past the previous copy of the new character",
    },
}


class SolutionShrink:
    def lengthOfLongestSubstring(self, s: str) -> int:
        inside: set[str] = set()
        left = best = 0
        for right, char in enumerate(s):
            while char in inside:
                inside.remove(s[left])
                left += 1
            inside.add(char)
            best = max(best, right - left + 1)
        return best


class SolutionJump:
    def lengthOfLongestSubstring(self, s: str) -> int:
        last: dict[str, int] = {}
        left = best = 0
        for right, char in enumerate(s):
            left = max(left, last.get(char, -1) + 1)
            last[char] = right
            best = max(best, right - left + 1)
        return best


def solve() -> None:
    s = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).lengthOfLongestSubstring(s)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
