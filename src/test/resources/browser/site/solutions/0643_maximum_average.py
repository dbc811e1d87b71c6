"""The largest mean of k neighbouring values."""

SOLUTIONS = {
    "default": {"class": "Running", "method": "best", "complexity": "O(n)", "description": "Keep a running sum"},
    "naive": {"class": "Naive", "method": "best", "complexity": "O(nk)", "description": "Add up every range"},
}


class Running:
    def best(self, values: list[int], k: int) -> float:
        total = largest = sum(values[:k])
        for leaving, entering in zip(values, values[k:], strict=False):
            total += entering - leaving
            largest = max(largest, total)
        return largest / k


class Naive:
    def best(self, values: list[int], k: int) -> float:
        return max(sum(values[offset : offset + k]) for offset in range(len(values) - k + 1)) / k
