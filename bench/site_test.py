#!/usr/bin/env python3
"""Time `site test` on the English pages of doocs/leetcode. See docs/manual/performance.md."""

import argparse
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any, NamedTuple

from synthetic import write

# The tag of each language that is edited, with what starts a comment in it.
COMMENTS = {"python": "#", "java": "//", "cpp": "//", "js": "//", "ts": "//"}
GO_OR_RUST = re.compile(r"(?ms)^```(?:go|rust)\n.*?^```\n")
FIVE, SEVEN, WHOLE = "five languages: cold", "seven languages: cold", "every page: cold"


class Run(NamedTuple):
    seconds: float
    peak_mib: float
    samples: list[Any]


def resident_mib(root: int) -> float:
    """The memory of a process and all its descendants."""
    listing = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,rss="], text=True)
    rows = [[int(field) for field in line.split()] for line in listing.splitlines()]
    family, known = {root}, 0
    while known < len(family):
        known = len(family)
        family |= {pid for pid, parent, _ in rows if parent in family}
    return sum(kib for pid, _, kib in rows if pid in family) / 1024


def site_test(program: Path, tree: Path, cache: Path, *flags: str) -> Run:
    """Go's build cache is put inside ours, so that both are empty in a cold run."""
    site = (program / "bin" / "site").absolute()
    variables = {**os.environ, "PATTERNDOCS_CACHE": str(cache), "GOCACHE": str(cache / "go")}
    # The launcher prepares itself on its first start, which is no part of a test.
    subprocess.run([site, "--version"], env=variables, capture_output=True, check=True)
    with tempfile.TemporaryFile() as report:
        start, peak, looked = time.perf_counter(), 0.0, 0
        child = subprocess.Popen(
            [site, "test", "--format", "json", *flags], cwd=tree, env=variables, stdout=report)
        while child.poll() is None:
            if int(time.perf_counter() - start) > looked:
                peak, looked = max(peak, resident_mib(child.pid)), looked + 1
            time.sleep(0.01)
        seconds = time.perf_counter() - start
        report.seek(0)
        return Run(seconds, peak, json.load(report)["samples"])


def copy_pages(pages: list[Path], tree: Path, only_five: bool = False) -> Path:
    for page in pages:
        text = page.read_text(encoding="utf-8")
        write(tree, "/".join(page.parts[-4:]), GO_OR_RUST.sub("", text) if only_five else text)
    return tree


def page_to_edit(tree: Path) -> Path:
    """The middle one of the pages that have a fence in each of the five languages."""
    pages = [page for page in sorted(tree.rglob("*.md"))
             if all(f"```{tag}\n" in page.read_text(encoding="utf-8") for tag in COMMENTS)]
    return pages[len(pages) // 2]


def edit_fence(page: Path, tag: str) -> None:
    """Add a comment to the first fence with this tag, so that it is compiled and run again."""
    opening = f"```{tag}\n"
    text = page.read_text(encoding="utf-8")
    page.write_text(text.replace(opening, f"{opening}{COMMENTS[tag]} {time.time_ns()}\n", 1),
                    encoding="utf-8")


def measure(work: Path, options: argparse.Namespace) -> dict[str, list[Run]]:
    """Each round runs every command once, so that a drift in speed falls on all alike."""
    pages = sorted(options.doocs.glob("solution/*/*/README_EN.md"))
    first = [page for page in pages if page.parent.parent.name < "0200"]
    if not first:
        sys.exit(f"{options.doocs} has no solution/0[01]*/*/README_EN.md")
    five, seven = copy_pages(first, work / "five", True), copy_pages(first, work / "seven")
    edited = page_to_edit(five)
    runs: dict[str, list[Run]] = defaultdict(list)

    def cold(name: str, program: Path, tree: Path, *flags: str) -> Path:
        cache = Path(tempfile.mkdtemp(dir=work))
        runs[name].append(site_test(program, tree, cache, *flags))
        return cache

    for _ in range(options.runs):
        if options.baseline:
            cold(FIVE + ", baseline", options.baseline, five)
        cache = cold(FIVE, options.program, five)
        runs["five languages: nothing edited"].append(site_test(options.program, five, cache))
        for tag in COMMENTS:
            edit_fence(edited, tag)
            runs[f"five languages: one {tag} fence edited"].append(
                site_test(options.program, five, cache))
        cold(SEVEN, options.program, seven)
        cold(SEVEN + ", with --stress", options.program, seven, "--stress")
    if options.whole:
        cold(WHOLE, options.program, copy_pages(pages, work / "whole"))
    return runs


def print_times(runs: dict[str, list[Run]]) -> None:
    medians = {name: statistics.median(it.seconds for it in own) for name, own in runs.items()}
    print("| Work | Runs | Time | Peak memory | Divided by | Ratio |\n|---|--:|--:|--:|---|--:|")
    for name, own in runs.items():
        other = {FIVE: FIVE + ", baseline", WHOLE: SEVEN}.get(name, FIVE if "edit" in name else "")
        ratio = f"{other} | {medians[name] / medians[other]:.3g}" if other in medians else " |"
        memory = f"{max(it.peak_mib for it in own):.0f} MiB" if "cold" in name else ""
        print(f"| {name} | {len(own)} | {medians[name]:.2f} s | {memory} | {ratio} |")


def print_verdicts(title: str, samples: list[Any]) -> None:
    print(f"\n| {title} | Fences | Proved | Failed | Unproved | Share proved |\n"
          "|---|--:|--:|--:|--:|--:|")
    for language in sorted({it["language"] for it in samples}):
        own = [it for it in samples if it["language"] == language]
        verdicts = Counter(it["verdict"] for it in own if it["level"] == "cases")
        failed = verdicts["fail"] + verdicts["error"] + verdicts["timeout"]
        print(f"| {language} | {len(own)} | {verdicts['pass']} | {failed} "
              f"| {verdicts['skip']} | {verdicts['pass'] / len(own):.1%} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("doocs", type=Path, help="a checkout of doocs/leetcode; its pages are copied")
    add("--whole", action="store_true", help="also test every page, once")
    add("--baseline", type=Path, help="an installation of another release, to compare with")
    add("--program", type=Path, default=Path(__file__).parent.parent, help="default: this checkout")
    add("--runs", type=int, default=3, help="rounds on the first 200 pages")
    options = parser.parse_args()
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    with tempfile.TemporaryDirectory(prefix="patterndocs-bench-") as work:
        runs = measure(Path(work), options)
    print_times(runs)
    for name in (SEVEN, WHOLE):
        if name in runs:
            print_verdicts(name, runs[name][0].samples)


if __name__ == "__main__":
    main()
