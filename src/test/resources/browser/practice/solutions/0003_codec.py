import json


class Codec:
    def encode(self, nums: list[int]) -> str:
        return " ".join(map(str, nums))

    def decode(self, text: str) -> list[int]:
        return [int(word) for word in text.split()]


def solve() -> None:
    codec = Codec()
    print(codec.decode(codec.encode(json.loads(input()))))
