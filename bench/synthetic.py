"""A seeded project of any size. At scale 1 it is about as large as a real tree of 30 patterns."""

import json
import random
from pathlib import Path

SYLLABLES = "ba ce di fo gu ha ki lo mu ne pa qui ro su ta ve wi xo yu zen ar el in or un".split()
DIFFICULTIES = ["easy", "medium", "hard"]


class Writer:
    """Makes prose and code whose words are as unevenly frequent as real ones."""

    def __init__(self, seed: int) -> None:
        self.rng = random.Random(seed)
        self.vocabulary = [
            "".join(self.rng.choices(SYLLABLES, k=self.rng.randint(1, 4))) for _ in range(9000)
        ]

    def word(self) -> str:
        return self.vocabulary[int(len(self.vocabulary) ** self.rng.random()) - 1]

    def words(self, count: int) -> str:
        return " ".join(self.word() for _ in range(count)).capitalize()

    def code(self, lines: int, indent: str = "") -> str:
        body = [f"def solve_{self.word()}(self, nums: list[int]) -> int:", "    total = 0"]
        for _ in range(lines // 3):
            name = "n_" + self.word()
            body.append(f"    # {self.words(7)}")
            body.append(f"    for {name} in range({self.rng.randint(2, 99)}):")
            body.append(f"        total = max(total, nums[{name} % len(nums)] + 1)")
        return "\n".join(indent + line for line in [*body, "    return total"])

    def section(self) -> str:
        rows = [f"| `{self.word()}` | {self.words(3)} | O(n) |" for _ in range(4)]
        blocks = [
            f"## {self.words(3)}",
            f"{self.words(25)}, **{self.word()}** and `{self.word()}`. {self.words(15)}.",
            "\n".join(f"- {self.words(7)}" for _ in range(3)),
            f"### {self.words(2)}",
            "\n".join(["| Name | Meaning | Cost |", "|---|---|---|", *rows]),
            f"```python\n{self.code(12)}\n```",
        ]
        return "\n\n".join(blocks)

    def page(self, sections: int, intro: str = "") -> str:
        parts = [f"# {self.words(3)}", intro, *(self.section() for _ in range(sections))]
        return "\n\n".join(parts) + "\n"


def write(root: Path, name: str, text: str) -> None:
    (root / name).parent.mkdir(parents=True, exist_ok=True)
    (root / name).write_text(text, encoding="utf-8")


def toml(table: str, **values: object) -> str:
    return table + "\n" + "".join(f"{k} = {json.dumps(v)}\n" for k, v in values.items()) + "\n"


def problem(root: Path, writer: Writer, number: int, pattern: int, topics: int) -> None:
    stem = f"{number:04}_problem"
    text = toml(
        "",
        id=f"{number:04}",
        title=writer.words(4),
        difficulty=writer.rng.choice(DIFFICULTIES),
        api_kernels=[f"Kernel{pattern}"],
        patterns=[f"pattern_{pattern}_{number % 5}"],
        topics=[f"topic_{writer.rng.randrange(topics)}" for _ in range(4)],
        related_problems=[f"{writer.rng.randint(1, number):04}" for _ in range(3)],
    )
    script = ""
    for key in ("default", "other"):
        name = "Solution" + key.title()
        text += toml("[[solutions]]", key=key, notes=writer.words(25), **{"class": name})
        script += f"class {name}:\n{writer.code(45, '    ')}\n\n\n"
    write(root, f"meta/problems/{stem}.toml", text)
    write(root, f"solutions/{stem}.py", script)


def generate(root: Path, scale: float, seed: int) -> None:
    writer = Writer(seed)
    patterns = max(1, round(30 * scale))
    topics = 6 * patterns
    kernels = terms = ""
    for index in range(patterns):
        name, kernel = f"pattern_{index}", f"Kernel{index}"
        numbers = range(10 * index + 1, 10 * index + 11)
        kernels += toml("[[api_kernels]]", id=kernel, summary=writer.words(10))
        for use in range(5):
            terms += toml("[[patterns]]", id=f"{name}_{use}", api_kernel=kernel)
        declaration = f"> **API Kernel**: `{kernel}`"
        write(root, f"meta/patterns/{name}/_header.md", writer.page(5, declaration))
        for snippet in [*(f"{number:04}-problem" for number in numbers[:5]), "_templates"]:
            write(root, f"meta/patterns/{name}/{snippet}.md", writer.page(4))
        write(root, f"docs/patterns/{name}/intuition.md", writer.page(10, "[Guide](templates.md)"))
        for page in range(2):
            write(root, f"docs/notes_{index // 6}/note_{index}_{page}.md", writer.page(16))
        for number in numbers:
            problem(root, writer, number, index, topics)
        steps = [toml("[[steps]]", problem=n, prerequisite=[n - 1]) for n in numbers[1:]]
        write(root, f"roadmaps/{name}.toml", toml("", name=writer.words(3)) + "".join(steps))
    write(root, "ontology/api_kernels.toml", kernels)
    write(root, "ontology/patterns.toml", terms)
    entries = [toml("[[topics]]", id=f"topic_{index}") for index in range(topics)]
    write(root, "ontology/topics.toml", "".join(entries))
    write(root, "docs/index.md", writer.page(3))
    write(root, "site.toml", toml("[site]", title="Synthetic", url="https://example.org/"))
