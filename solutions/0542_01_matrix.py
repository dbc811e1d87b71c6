"""01 Matrix (LeetCode 542).

For each cell of a grid of 0s and 1s, count the steps to the nearest 0.
Input, one JSON value a line: mat.
"""

import json
import sys
from collections import deque

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionBFS",
        "method": "updateMatrix",
        "complexity": "O(n) time, O(n) space",
        "description": "Search outward from all the zeros at once",
    },
    "sweeps": {
        "class": "SolutionTwoSweeps",
        "method": "updateMatrix",
        "complexity": "O(n) time, O(1) extra space",
        "description": "Sweep down and right, then up and left",
    },
}


class SolutionBFS:
    def updateMatrix(self, mat: list[list[int]]) -> list[list[int]]:
        rows, cols = len(mat), len(mat[0])
        dist = [[0 if value == 0 else -1 for value in row] for row in mat]  # -1: not seen
        queue = deque((r, c) for r in range(rows) for c in range(cols) if mat[r][c] == 0)
        while queue:
            r, c = queue.popleft()
            for nr, nc in ((r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1)):
                if 0 <= nr < rows and 0 <= nc < cols and dist[nr][nc] == -1:
                    dist[nr][nc] = dist[r][c] + 1
                    queue.append((nr, nc))
        return dist


class SolutionTwoSweeps:
    def updateMatrix(self, mat: list[list[int]]) -> list[list[int]]:
        rows, cols = len(mat), len(mat[0])
        dist = [[0 if value == 0 else rows + cols for value in row] for row in mat]
        for step in (1, -1):
            for r in range(rows)[::step]:
                for c in range(cols)[::step]:
                    if 0 <= r - step < rows:
                        dist[r][c] = min(dist[r][c], dist[r - step][c] + 1)
                    if 0 <= c - step < cols:
                        dist[r][c] = min(dist[r][c], dist[r][c - step] + 1)
        return dist


def solve() -> None:
    mat = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).updateMatrix(mat)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
