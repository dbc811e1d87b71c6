"""Brute force for the bitmask DP problems, with no masks and no tables."""

from itertools import combinations, count


def subsets(nums: list[int]) -> list[tuple[int, ...]]:
    return [part for size in range(len(nums) + 1) for part in combinations(nums, size)]


def shortest_walk(graph: list[list[int]]) -> int:
    """Try every walk of 0 edges, then of 1, and so on."""

    def completes(walk: list[int], edges: int) -> bool:
        unseen = len(graph) - len(set(walk))
        if unseen == 0 or unseen > edges:
            return unseen == 0
        return any(completes(walk + [node], edges - 1) for node in graph[walk[-1]])

    return next(k for k in count() if any(completes([node], k) for node in range(len(graph))))


def smallest_team(skills: list[str], people: list[list[str]]) -> tuple[int, ...]:
    return next(
        team
        for team in subsets(list(range(len(people))))
        if all(any(skill in people[person] for person in team) for skill in skills)
    )


ORACLES = {
    "0078_subsets": subsets,
    "0847_shortest_path_visiting_all_nodes": shortest_walk,
    "1125_smallest_sufficient_team": smallest_team,
}
