"""Brute force for the sliding window problems: look at every range."""


def ranges(n: int) -> list[slice]:
    """Every non-empty range, shortest first and then leftmost first."""
    return [slice(i, i + size) for size in range(1, n + 1) for i in range(n - size + 1)]


def longest_distinct(s: str) -> int:
    return max((len(s[r]) for r in ranges(len(s)) if len(set(s[r])) == len(s[r])), default=0)


def shortest_sum(target: int, nums: list[int]) -> int:
    return next((len(nums[r]) for r in ranges(len(nums)) if sum(nums[r]) >= target), 0)


def shortest_cover(s: str, t: str) -> str:
    return next((s[r] for r in ranges(len(s)) if all(s[r].count(c) >= t.count(c) for c in t)), "")


ORACLES = {
    "0003_longest_substring_without_repeating_characters": longest_distinct,
    "0076_minimum_window_substring": shortest_cover,
    "0209_minimum_size_subarray_sum": shortest_sum,
}
