"""Shortest Path Visiting All Nodes (LeetCode 847).

Count the edges of the shortest walk that touches every node of a connected graph.
Input, one JSON value a line: graph.
"""

import json
import sys
from collections import deque

from _runner import get_solver

SOLUTIONS = {
    "default": {
        "class": "SolutionBFS",
        "method": "shortestPathLength",
        "complexity": "O(n^2 * 2^n) time, O(n * 2^n) space",
        "description": "Breadth-first search over (node, visited set)",
    },
    "held_karp": {
        "class": "SolutionHeldKarp",
        "method": "shortestPathLength",
        "complexity": "O(n^2 * 2^n) time, O(n * 2^n) space",
        "description": "All-pairs distances, then the best order of first visits",
    },
}


class SolutionBFS:
    def shortestPathLength(self, graph: list[list[int]]) -> int:
        full = (1 << len(graph)) - 1
        steps = {(node, 1 << node): 0 for node in range(len(graph))}
        queue = deque(steps)
        while queue:
            node, mask = queue.popleft()
            if mask == full:
                return steps[node, mask]
            for neighbour in graph[node]:
                state = (neighbour, mask | 1 << neighbour)
                if state not in steps:
                    steps[state] = steps[node, mask] + 1
                    queue.append(state)
        raise ValueError("the graph is not connected")


class SolutionHeldKarp:
    def shortestPathLength(self, graph: list[list[int]]) -> int:
        n = len(graph)
        far = 2 * n  # longer than a walk round a spanning tree, so longer than the answer
        dist = [[0 if a == b else 1 if b in graph[a] else far for b in range(n)] for a in range(n)]
        for via in range(n):
            for a in range(n):
                for b in range(n):
                    dist[a][b] = min(dist[a][b], dist[a][via] + dist[via][b])

        # best[mask][last]: the shortest walk that calls at the nodes of mask and ends at last
        best = [[far] * n for _ in range(1 << n)]
        for mask in range(1, 1 << n):
            members = [node for node in range(n) if mask >> node & 1]
            for last in members:
                before = best[mask ^ 1 << last]
                best[mask][last] = min(
                    (before[prev] + dist[prev][last] for prev in members if prev != last),
                    default=0,
                )
        return min(best[-1])


def solve() -> None:
    graph = json.loads(sys.stdin.readline())
    answer = get_solver(SOLUTIONS).shortestPathLength(graph)
    print(json.dumps(answer, separators=(",", ":")))


if __name__ == "__main__":
    solve()
