"""Brute force for the backtracking problems: build every candidate whole, then filter."""

from itertools import combinations, permutations, product


def orderings(nums: list[int]) -> list[tuple[int, ...]]:
    return list(permutations(nums))


def combination_sum(candidates: list[int], target: int) -> list[list[int]]:
    """Try every number of copies of every value."""
    ways = (
        sorted(value for value, times in zip(candidates, copies) for _ in range(times))
        for copies in product(*(range(target // value + 1) for value in candidates))
    )
    return sorted(way for way in ways if sum(way) == target)


def queens(n: int) -> list[list[str]]:
    return [
        ["".join("Q" if col == queen else "." for col in range(n)) for queen in columns]
        for columns in permutations(range(n))
        if all(abs(columns[a] - columns[b]) != b - a for a, b in combinations(range(n), 2))
    ]


ORACLES = {
    "0039_combination_sum": combination_sum,
    "0046_permutations": orderings,
    "0051_n_queens": queens,
}
