"""Rotting Oranges (LeetCode 994).

Count the minutes until rot (2) has spread to every fresh orange (1), or give -1. Empty cells
(0) stop it.
Input, one JSON value a line: grid.
"""

import json
import sys

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionLayers",
        "method": "orangesRotting",
        "complexity": "O(n) time, O(n) space",
        "description": "Spread from the newly rotten oranges, one layer a minute",
    },
    "rescan": {
        "class": "SolutionRescan",
        "method": "orangesRotting",
        "complexity": "O(n^2) time, O(n) space",
        "description": "Look at every fresh orange again each minute",
    },
}


class SolutionLayers:
    def orangesRotting(self, grid: list[list[int]]) -> int:
        cells = [(r, c) for r in range(len(grid)) for c in range(len(grid[0]))]
        fresh = {(r, c) for r, c in cells if grid[r][c] == 1}
        frontier = [(r, c) for r, c in cells if grid[r][c] == 2]
        minutes = 0
        while frontier and fresh:
            reached = []
            for r, c in frontier:
                for cell in ((r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1)):
                    if cell in fresh:
                        fresh.remove(cell)
                        reached.append(cell)
            frontier = reached
            minutes += 1
        return -1 if fresh else minutes


class SolutionRescan:
    def orangesRotting(self, grid: list[list[int]]) -> int:
        cells = [(r, c) for r in range(len(grid)) for c in range(len(grid[0]))]
        fresh = {(r, c) for r, c in cells if grid[r][c] == 1}
        rotten = {(r, c) for r, c in cells if grid[r][c] == 2}
        minutes = 0
        while fresh:
            turning = {
                (r, c) for r, c in fresh
                if not rotten.isdisjoint(((r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1)))
            }
            if not turning:
                return -1
            fresh -= turning
            rotten |= turning
            minutes += 1
        return minutes


def solve() -> None:
    grid = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).orangesRotting(grid)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
