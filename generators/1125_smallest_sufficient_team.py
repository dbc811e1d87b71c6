"""Inputs for Smallest Sufficient Team (LeetCode 1125)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield up to 8 skills and 10 people, with every skill held by someone."""
    rng = random.Random(seed)
    for _ in range(count):
        skills = list("abcdefgh"[:rng.randint(1, 8)])
        people: list[list[str]] = [[] for _ in range(rng.randint(1, 10))]
        for skill in skills:
            for person in rng.sample(people, rng.randint(1, min(3, len(people)))):
                person.append(skill)
        yield _lines(skills, people)


def generate_for_complexity(n: int) -> str:
    """Return n skills and one specialist for each, so that every mask is reachable."""
    skills = [f"s{i}" for i in range(n)]
    return _lines(skills, [[skill] for skill in skills])


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
