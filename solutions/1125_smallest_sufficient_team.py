"""Smallest Sufficient Team (LeetCode 1125).

Pick as few people as possible who between them have every required skill.
Input, one JSON value a line: req_skills, people.
"""

import json
import sys
from functools import lru_cache
from typing import Any

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionTable",
        "method": "smallestSufficientTeam",
        "complexity": "O(p * 2^k) time, O(k * 2^k) space",
        "description": "Push the best team for each skill set to larger sets",
    },
    "memo": {
        "class": "SolutionFirstMissing",
        "method": "smallestSufficientTeam",
        "complexity": "O(p * 2^k) time, O(k * 2^k) space",
        "description": "Branch on who supplies the lowest missing skill, with a cache",
    },
}


class SolutionTable:
    def smallestSufficientTeam(self, req_skills: list[str], people: list[list[str]]) -> list[int]:
        bit = {skill: 1 << i for i, skill in enumerate(req_skills)}
        offers = [sum(bit[skill] for skill in person) for person in people]
        full = (1 << len(req_skills)) - 1

        team: dict[int, list[int]] = {0: []}
        for mask in range(full):
            if mask not in team:
                continue  # no team has exactly these skills
            for person, offer in enumerate(offers):
                grown = mask | offer
                if grown not in team or len(team[mask]) + 1 < len(team[grown]):
                    team[grown] = team[mask] + [person]
        return team[full]


class SolutionFirstMissing:
    def smallestSufficientTeam(self, req_skills: list[str], people: list[list[str]]) -> list[int]:
        bit = {skill: 1 << i for i, skill in enumerate(req_skills)}
        offers = [sum(bit[skill] for skill in person) for person in people]

        @lru_cache(maxsize=None)
        def cover(missing: int) -> tuple[int, ...]:
            if not missing:
                return ()
            lowest = missing & -missing
            able = [person for person, offer in enumerate(offers) if offer & lowest]
            return min(((p, *cover(missing & ~offers[p])) for p in able), key=len)

        return list(cover((1 << len(req_skills)) - 1))


def judge(actual: Any, expected: Any, input_text: str) -> bool:
    """Accept any team that has every skill and is as small as a team can be."""
    skills, people = (json.loads(line) for line in input_text.strip().splitlines())
    if not isinstance(actual, list) or not all(person in range(len(people)) for person in actual):
        return False
    if {skill for person in actual for skill in people[person]} != set(skills):
        return False
    if expected is not None:
        return len(actual) == len(expected)
    lacking = {frozenset(skills)}  # what a team with one member fewer can still lack
    for _ in actual[1:]:
        lacking = {rest.difference(person) for rest in lacking for person in people}
    return frozenset() not in lacking


JUDGE_FUNC = judge


def solve() -> None:
    req_skills = json.loads(sys.stdin.readline())
    people = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).smallestSufficientTeam(req_skills, people)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
