#!/usr/bin/env python3
"""Plant a one-token bug in each proved sample of a tree, and count how many `site test` catches."""

import argparse
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any, NamedTuple

import mutations

SITE = Path(__file__).resolve().parent.parent / "bin" / "site"


class Fence(NamedTuple):
    file: str
    line: int
    language: str


class Bug(NamedTuple):
    fence: Fence
    change: mutations.Change
    verdict: str = ""


def run_tests(tree: Path, options: argparse.Namespace, arguments: list[str]) -> Any:
    """The JSON report. The cache, beside the tree, is kept between runs."""
    command = [options.site.absolute(), "test", "--only", "samples", "--format", "json",
               "--timeout", str(options.timeout), *arguments]
    done = subprocess.run(command, cwd=tree, capture_output=True, encoding="utf-8", check=False,
                          env={**os.environ, "PATTERNDOCS_CACHE": str(tree.parent / "cache")})
    if not done.stdout.startswith("{"):
        sys.exit(f"site test failed:\n{done.stderr[-2000:]}")
    return json.loads(done.stdout)


def site_test(tree: Path, options: argparse.Namespace, files: set[str]) -> dict[Fence, Any]:
    """The report's entry for each sample."""
    found = run_tests(tree, options, sorted(files))
    doubts = {(it["file"], it["line"]) for it in found["diagnostics"]
              if it["code"] == "sample-differs"}
    return {Fence(it["file"], it["line"], it.get("language", "python")):
            {**it, "in_doubt": (it["file"], it["line"]) in doubts} for it in found["samples"]}


def read(file: Path) -> list[str]:
    return file.read_bytes().decode("utf-8", "surrogateescape").split("\n")


def write(tree: Path, bug: Bug) -> None:
    lines = read(tree / bug.fence.file)
    lines[bug.change.line - 1] = bug.change.applied(lines[bug.change.line - 1])
    (tree / bug.fence.file).write_bytes("\n".join(lines).encode("utf-8", "surrogateescape"))


def plant(tree: Path, fences: list[Fence], seed: int, options: argparse.Namespace) -> list[Bug]:
    """Changes all the fences at once, tests them, and puts the files back."""
    saved = {fence.file: (tree / fence.file).read_bytes() for fence in fences}
    bugs = []
    for fence in fences:
        if choices := mutations.changes(read(tree / fence.file), fence.line, fence.language):
            draw = random.Random(f"{seed} {fence.file} {fence.line}").choice
            kind = draw(sorted({it.kind() for it in choices}))
            change = draw([it for it in choices if it.kind() == kind])
            bugs.append(Bug(fence, change))
            write(tree, bugs[-1])
    report = site_test(tree, options, set(saved) if options.sample else set())
    for file, content in saved.items():
        (tree / file).write_bytes(content)
    judged = [bug._replace(verdict=outcome(report[bug.fence]) if bug.fence in report
                           else "unproved") for bug in bugs]
    parsable = [bug for bug in judged if bug.verdict != "unparsable"]  # The rest test no cases.
    return stress(tree, parsable, options) if options.stress else parsable


def disagreeing(found: Any) -> set[str]:
    return {it["file"] for it in found["diagnostics"] if it["code"] == "solutions-disagree"}


def stress(tree: Path, bugs: list[Bug], options: argparse.Namespace) -> list[Bug]:
    """Plants each survivor again, one to a page, so that right solutions stand beside it."""
    waiting = [bug for bug in bugs if bug.verdict == "survived"]
    caught = set()
    while waiting:
        now = {bug.fence.file: bug for bug in waiting}
        waiting = [bug for bug in waiting if now[bug.fence.file] != bug]
        saved = {file: (tree / file).read_bytes() for file in now}
        for file, bug in now.items():
            write(tree, bug)
        found = run_tests(tree, options, ["--stress", *sorted(now)])
        caught |= {now[file] for file in disagreeing(found) & now.keys()}
        for file, content in saved.items():
            (tree / file).write_bytes(content)
    return [bug._replace(verdict="disagreed") if bug in caught else bug for bug in bugs]


def outcome(entry: Any) -> str:
    """A bug is caught if its sample loses its proof: it fails, or is in doubt or unproved."""
    if entry["verdict"] == "pass" and entry["level"] == "cases":
        return "survived"
    if entry["level"] == "syntax":
        return "unparsable"
    if entry["verdict"] in ("fail", "error", "timeout"):
        return "failed"
    return "in doubt" if entry["in_doubt"] else "unproved"


def report(tree: Path, bugs: list[tuple[int, Bug]]) -> None:
    print("Survivors:\n")
    verdicts = defaultdict(list)
    for seed, bug in bugs:
        verdicts[bug.fence.language].append(bug.verdict)
        if bug.verdict == "survived":
            line = read(tree / bug.fence.file)[bug.change.line - 1]
            print(f"{bug.fence.file}:{bug.change.line} (seed {seed})\n"
                  f"  - {line.strip()}\n  + {bug.change.applied(line).strip()}")
    verdicts["all"] = [bug.verdict for _, bug in bugs]
    print("\n| Language | Planted | Failed | In doubt | Unproved | Disagreed | Survived "
          "| Caught by cases | Caught |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|")
    for language, found in sorted(verdicts.items()):
        counts = [found.count(it)
                  for it in ("failed", "in doubt", "unproved", "disagreed", "survived")]
        print(f"| {language} | {len(found)} | {' | '.join(map(str, counts))} "
              f"| {sum(counts[:3]) / len(found):.1%} | {sum(counts[:4]) / len(found):.1%} |")


def benchmark(tree: Path, options: argparse.Namespace) -> None:
    proved = [fence for fence, entry in site_test(tree, options, set()).items()
              if outcome(entry) == "survived" and options.language in (None, fence.language)]
    if options.stress:
        found = run_tests(tree, options, ["--stress"])
        stressed = {it["file"] for it in found.get("stress", []) if it["inputs"]}
        proved = [fence for fence in proved if fence.file in stressed - disagreeing(found)]
    if not proved:
        sys.exit("the tree has no proved sample")
    if options.sample:
        proved = random.Random(0).sample(proved, min(options.sample, len(proved)))
    print(f"{len(proved)} proved samples, seeds {' '.join(map(str, options.seeds))}.\n")
    report(tree, [(seed, bug) for seed in options.seeds
                  for bug in plant(tree, proved, seed, options)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tree", type=Path, help="a project or a folder of Markdown; it is copied")
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3])
    parser.add_argument("--language", help="only this one, as the JSON report names it")
    parser.add_argument("--sample", type=int, metavar="N", help="only N of the proved samples")
    parser.add_argument("--stress", action="store_true",
                        help="only the pages that are stressed, and with a stress test too")
    parser.add_argument("--timeout", type=float, default=3, help="seconds for a case")
    parser.add_argument("--site", default=SITE, type=Path, help="the program to measure")
    options = parser.parse_args()
    if not options.tree.is_dir():
        parser.error("the tree must be a folder")
    with tempfile.TemporaryDirectory(prefix="patterndocs-planted-") as work:
        tree = Path(work, "tree")
        shutil.copytree(options.tree, tree, ignore=shutil.ignore_patterns(".git", "target"),
                        copy_function=shutil.copyfile)
        benchmark(tree, options)


if __name__ == "__main__":
    main()
