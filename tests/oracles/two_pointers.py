"""Brute force for the two pointers problems: look at every pair or triple."""

from itertools import combinations


def two_sum(numbers: list[int], target: int) -> tuple[int, int]:
    """Raises ValueError unless there is exactly one pair, as the problem promises."""
    pairs = combinations(enumerate(numbers, start=1), 2)
    [only] = [(i, j) for (i, a), (j, b) in pairs if a + b == target]
    return only


def most_water(height: list[int]) -> int:
    """For each water level, span the outermost walls that reach it."""
    best = 0
    for level in height:
        walls = [i for i, top in enumerate(height) if top >= level]
        best = max(best, level * (walls[-1] - walls[0]))
    return best


def three_sum(nums: list[int]) -> list[tuple[int, ...]]:
    return sorted({tuple(sorted(triple)) for triple in combinations(nums, 3) if sum(triple) == 0})


ORACLES = {
    "0011_container_with_most_water": most_water,
    "0015_3sum": three_sum,
    "0167_two_sum_ii_input_array_is_sorted": two_sum,
}
