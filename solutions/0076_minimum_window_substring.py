"""Minimum Window Substring (LeetCode 76).

Find the shortest stretch of s that holds every character of t, repeats included. The leftmost
wins a tie, and "" means that there is none.
Input, one JSON value a line: s, t.
"""

import json
import sys
from collections import Counter

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionMissingCount",
        "method": "minWindow",
        "complexity": "O(n + m) time, O(k) space",
        "description": "Track how many required characters the window lacks",
    },
    "recheck": {
        "class": "SolutionRecheck",
        "method": "minWindow",
        "complexity": "O(n * k + m) time, O(k) space",
        "description": "Compare every required count at every step",
    },
}


class SolutionMissingCount:
    def minWindow(self, s: str, t: str) -> str:
        need = Counter(t)
        missing = len(t)
        start, length = 0, len(s) + 1  # longer than any real window
        left = 0
        for right, char in enumerate(s):
            if need[char] > 0:
                missing -= 1
            need[char] -= 1
            while missing == 0:
                if right - left + 1 < length:
                    start, length = left, right - left + 1
                need[s[left]] += 1
                if need[s[left]] > 0:
                    missing += 1
                left += 1
        return s[start:start + length] if length <= len(s) else ""


class SolutionRecheck:
    def minWindow(self, s: str, t: str) -> str:
        wanted = Counter(t)
        inside: Counter[str] = Counter()
        start, length = 0, len(s) + 1
        left = 0
        for right, char in enumerate(s):
            inside[char] += 1
            while all(inside[c] >= copies for c, copies in wanted.items()):
                if right - left + 1 < length:
                    start, length = left, right - left + 1
                inside[s[left]] -= 1
                left += 1
        return s[start:start + length] if length <= len(s) else ""


def solve() -> None:
    s = json.loads(sys.stdin.readline())
    t = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).minWindow(s, t)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
