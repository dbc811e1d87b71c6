"""Pacific Atlantic Water Flow (LeetCode 417).

List the cells from which water, never flowing uphill, can reach both the top or left edge and
the bottom or right edge.
Input, one JSON value a line: heights.
"""

import json
import sys
from collections import deque

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionBFS",
        "method": "pacificAtlantic",
        "complexity": "O(n) time, O(n) space",
        "description": "Climb from each shore, breadth first",
    },
    "dfs": {
        "class": "SolutionDFS",
        "method": "pacificAtlantic",
        "complexity": "O(n) time, O(n) space",
        "description": "Climb from each shore, depth first",
    },
}

COMPARE_MODE = "sorted"


class SolutionBFS:
    def pacificAtlantic(self, heights: list[list[int]]) -> list[list[int]]:
        rows, cols = len(heights), len(heights[0])

        def climb(shore_row: int, shore_col: int) -> set[tuple[int, int]]:
            seen = {(shore_row, c) for c in range(cols)} | {(r, shore_col) for r in range(rows)}
            queue = deque(seen)
            while queue:
                r, c = queue.popleft()
                for nr, nc in ((r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1)):
                    if not (0 <= nr < rows and 0 <= nc < cols) or (nr, nc) in seen:
                        continue
                    if heights[nr][nc] >= heights[r][c]:
                        seen.add((nr, nc))
                        queue.append((nr, nc))
            return seen

        both = climb(0, 0) & climb(rows - 1, cols - 1)
        return [[r, c] for r in range(rows) for c in range(cols) if (r, c) in both]


class SolutionDFS:
    def pacificAtlantic(self, heights: list[list[int]]) -> list[list[int]]:
        rows, cols = len(heights), len(heights[0])

        def climb(shore_row: int, shore_col: int) -> set[tuple[int, int]]:
            seen = {(shore_row, c) for c in range(cols)} | {(r, shore_col) for r in range(rows)}
            stack = list(seen)
            while stack:
                r, c = stack.pop()
                for nr, nc in ((r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1)):
                    if not (0 <= nr < rows and 0 <= nc < cols) or (nr, nc) in seen:
                        continue
                    if heights[nr][nc] >= heights[r][c]:
                        seen.add((nr, nc))
                        stack.append((nr, nc))
            return seen

        both = climb(0, 0) & climb(rows - 1, cols - 1)
        return [[r, c] for r in range(rows) for c in range(cols) if (r, c) in both]


def solve() -> None:
    heights = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).pacificAtlantic(heights)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
