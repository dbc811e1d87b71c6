"""Inputs for Shortest Path Visiting All Nodes (LeetCode 847)."""

import json
import random
from collections.abc import Iterator
from typing import Optional


def generate(count: int = 10, seed: Optional[int] = None) -> Iterator[str]:
    """Yield connected graphs of 1 to 8 nodes: a random tree and up to two more edges."""
    rng = random.Random(seed)
    for _ in range(count):
        n = rng.randint(1, 8)
        order = rng.sample(range(n), n)
        edges = [(order[i], rng.choice(order[:i])) for i in range(1, n)]
        edges += [(rng.randrange(n), rng.randrange(n)) for _ in range(2)]
        graph: list[set[int]] = [set() for _ in range(n)]
        for a, b in edges:
            if a != b:
                graph[a].add(b)
                graph[b].add(a)
        yield _lines([sorted(neighbours) for neighbours in graph])


def generate_for_complexity(n: int) -> str:
    """Return the complete graph on n nodes, in which every state is reachable."""
    return _lines([[b for b in range(n) if b != a] for a in range(n)])


def _lines(*values: object) -> str:
    return "\n".join(json.dumps(value, separators=(",", ":")) for value in values)
