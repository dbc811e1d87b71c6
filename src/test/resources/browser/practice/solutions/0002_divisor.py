class Solution:
    def divisor(self, n: int) -> int:
        return next(d for d in range(2, n) if n % d == 0)


def judge(actual: int, expected: int, given: str) -> bool:
    return 1 < actual < int(given) and int(given) % actual == 0


JUDGE_FUNC = judge


def solve() -> None:
    print(Solution().divisor(int(input())))
