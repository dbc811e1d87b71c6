from typing import Iterator


def generate(count: int, seed: int) -> Iterator[str]:
    yield from ["[-1,2]", str([1, 2] * 2500)]
