"""Brute force for the binary search problems: try every candidate in turn."""

from fractions import Fraction
from itertools import count
from math import ceil


def search(nums: list[int], target: int) -> int:
    return nums.index(target) if target in nums else -1


def search_range(nums: list[int], target: int) -> list[int]:
    places = [i for i, value in enumerate(nums) if value == target]
    return [places[0], places[-1]] if places else [-1, -1]


def lowest_speed(piles: list[int], h: int) -> int:
    return next(k for k in count(1) if sum(ceil(Fraction(pile, k)) for pile in piles) <= h)


ORACLES = {
    "0034_find_first_and_last_position_of_element_in_sorted_array": search_range,
    "0704_binary_search": search,
    "0875_koko_eating_bananas": lowest_speed,
}
