"""Combination Sum (LeetCode 39).

List the ways to add up to a target from distinct positive values, each usable many times.
Input, one JSON value a line: candidates, target.
"""

import json
import sys
from typing import Any

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionStartIndex",
        "method": "combinationSum",
        "complexity": "O(d * C(n + d, d)) time, O(n + d) extra space",
        "description": "Extend with values no smaller than the last",
    },
    "table": {
        "class": "SolutionTable",
        "method": "combinationSum",
        "complexity": "O(d * C(n + d, d) + n * target) time and space",
        "description": "Build the combinations of every total, one value at a time",
    },
}


class SolutionStartIndex:
    def combinationSum(self, candidates: list[int], target: int) -> list[list[int]]:
        values = sorted(candidates)
        found: list[list[int]] = []
        path: list[int] = []

        def explore(start: int, remaining: int) -> None:
            if remaining == 0:
                found.append(path.copy())
                return
            for i in range(start, len(values)):
                if values[i] > remaining:
                    break  # and so is every later value
                path.append(values[i])
                explore(i, remaining - values[i])
                path.pop()

        explore(0, target)
        return found


class SolutionTable:
    def combinationSum(self, candidates: list[int], target: int) -> list[list[int]]:
        ways: list[list[list[int]]] = [[] for _ in range(target + 1)]
        ways[0].append([])
        for value in candidates:
            for total in range(value, target + 1):
                ways[total].extend(way + [value] for way in ways[total - value])
        return ways[target]


def judge(actual: Any, expected: Any, input_text: str) -> bool:
    """Accept valid combinations, all different, and as many as exist, in any order."""
    candidates, target = (json.loads(line) for line in input_text.strip().splitlines())
    if not isinstance(actual, list) or not all(isinstance(way, list) for way in actual):
        return False
    if not all(set(way) <= set(candidates) and sum(way) == target for way in actual):
        return False
    count = [1] + [0] * target
    for value in candidates:
        for total in range(value, target + 1):
            count[total] += count[total - value]
    return bool(len(actual) == len({tuple(sorted(way)) for way in actual}) == count[target])


JUDGE_FUNC = judge


def solve() -> None:
    candidates = json.loads(sys.stdin.readline())
    target = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).combinationSum(candidates, target)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
