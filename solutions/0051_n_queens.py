"""N-Queens (LeetCode 51).

List every way to put n queens on an n by n board so that no two share a line.
Input, one JSON value a line: n.
"""

import json
import sys

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionSets",
        "method": "solveNQueens",
        "complexity": "O(n * n!) time, O(n) extra space",
        "description": "Keep the used columns and diagonals in sets",
    },
    "bitmask": {
        "class": "SolutionMasks",
        "method": "solveNQueens",
        "complexity": "O(n!) time, O(n) extra space",
        "description": "Keep the attacked squares of the next row in three masks",
    },
}

COMPARE_MODE = "sorted"


class SolutionSets:
    def solveNQueens(self, n: int) -> list[list[str]]:
        found: list[list[str]] = []
        queens: list[int] = []  # the column of the queen in each finished row
        columns: set[int] = set()
        falling: set[int] = set()  # row - col
        rising: set[int] = set()  # row + col

        def explore(row: int) -> None:
            if row == n:
                found.append(["." * col + "Q" + "." * (n - col - 1) for col in queens])
                return
            for col in range(n):
                if col in columns or row - col in falling or row + col in rising:
                    continue
                queens.append(col)
                columns.add(col)
                falling.add(row - col)
                rising.add(row + col)
                explore(row + 1)
                rising.remove(row + col)
                falling.remove(row - col)
                columns.remove(col)
                queens.pop()

        explore(0)
        return found


class SolutionMasks:
    def solveNQueens(self, n: int) -> list[list[str]]:
        found: list[list[str]] = []
        queens: list[int] = []
        full = (1 << n) - 1

        def explore(columns: int, falling: int, rising: int) -> None:
            if columns == full:
                found.append(["." * col + "Q" + "." * (n - col - 1) for col in queens])
                return
            free = full & ~(columns | falling | rising)
            while free:
                bit = free & -free
                free ^= bit
                queens.append(bit.bit_length() - 1)
                explore(columns | bit, (falling | bit) << 1, (rising | bit) >> 1)
                queens.pop()

        explore(0, 0, 0)
        return found


def solve() -> None:
    n = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).solveNQueens(n)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
