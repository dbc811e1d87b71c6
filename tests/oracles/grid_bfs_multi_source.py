"""Brute force for the grid problems: answer for each cell by itself, with no queue."""

Cell = tuple[int, int]


def cells(grid: list[list[int]]) -> dict[Cell, int]:
    return {(r, c): value for r, row in enumerate(grid) for c, value in enumerate(row)}


def apart(a: Cell, b: Cell) -> int:
    return abs(a[0] - b[0]) + abs(a[1] - b[1])


def minutes_to_rot(grid: list[list[int]]) -> int:
    """Grow a region round each fresh orange until it holds a rotten one."""
    oranges = {cell: value for cell, value in cells(grid).items() if value}
    slowest = 0
    for start in oranges:
        region, minutes = {start}, 0
        while all(oranges[cell] == 1 for cell in region):
            wider = {b for a in region for b in oranges if apart(a, b) <= 1}
            if wider == region:
                return -1
            region, minutes = wider, minutes + 1
        slowest = max(slowest, minutes)
    return slowest


def nearest_zero(mat: list[list[int]]) -> list[list[int]]:
    zeros = [cell for cell, value in cells(mat).items() if value == 0]
    return [
        [min(apart((r, c), zero) for zero in zeros) for c in range(len(row))]
        for r, row in enumerate(mat)
    ]


def both_oceans(heights: list[list[int]]) -> list[Cell]:
    """Pour water on each cell and follow it downhill."""
    land = cells(heights)
    found = []
    for start in land:
        wet = {start}
        while more := {
            b for a in wet for b in land.keys() - wet if apart(a, b) == 1 and land[b] <= land[a]
        }:
            wet |= more
        pacific = any(r == 0 or c == 0 for r, c in wet)
        atlantic = any(r == len(heights) - 1 or c == len(heights[0]) - 1 for r, c in wet)
        if pacific and atlantic:
            found.append(start)
    return found


ORACLES = {
    "0417_pacific_atlantic_water_flow": both_oceans,
    "0542_01_matrix": nearest_zero,
    "0994_rotting_oranges": minutes_to_rot,
}
