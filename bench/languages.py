#!/usr/bin/env python3
"""Time `site test` on a folder of Markdown, against compiling and running each fence by itself."""

import argparse
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

SITE = Path(__file__).resolve().parent.parent / "bin" / "site"

# What one would put before a fence to run it by hand. It is only loaded, and no example is run.
PRELUDES = {
    "python": "from typing import *\nfrom collections import *\nfrom functools import *\n"
              "from math import *\nclass ListNode: pass\nclass TreeNode: pass\n",
    "java": "import java.util.*; import java.util.function.*; import java.util.stream.*;\n",
    "cpp": "#include <bits/stdc++.h>\nusing namespace std;\n"
           "struct ListNode { int val; ListNode* next;"
           " ListNode(int v = 0, ListNode* n = 0) : val(v), next(n) {} };\n"
           "struct TreeNode { int val; TreeNode *left, *right; TreeNode(int v = 0,"
           " TreeNode* l = 0, TreeNode* r = 0) : val(v), left(l), right(r) {} };\n",
}
ENDINGS = {
    "java": "class Main { public static void main(String[] a) {} }\n"
            "class ListNode { int val; ListNode next; ListNode() {} ListNode(int v) {}"
            " ListNode(int v, ListNode n) {} }\n"
            "class TreeNode { int val; TreeNode left, right; TreeNode() {} TreeNode(int v) {}"
            " TreeNode(int v, TreeNode l, TreeNode r) {} }\n",
    "cpp": "int main() {}\n",
}
COMMANDS = {
    "python": ("a.py", [[sys.executable, "a.py"]]),
    "java": ("A.java", [["javac", "A.java"], ["java", "Main"]]),
    "cpp": ("a.cpp", [["g++", "-std=c++20", "-w", "a.cpp", "-o", "a"], ["./a"]]),
    "javascript": ("a.js", [["node", "a.js"]]),
    "typescript": ("a.ts", [["node", "--experimental-transform-types", "a.ts"]]),
}


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_mib: float
    samples: list[Any]


def cpu_seconds() -> float:
    times = os.times()
    return times.children_user + times.children_system


def resident_mib(root: int) -> float:
    """The memory of a process and all its descendants."""
    listing = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,rss="], text=True)
    rows = [[int(field) for field in line.split()] for line in listing.splitlines()]
    family, known = {root}, 0
    while known < len(family):
        known = len(family)
        family |= {pid for pid, parent, _ in rows if parent in family}
    return sum(kib for pid, _, kib in rows if pid in family) / 1024


def site_test(site: Path, tree: Path, cache: Path, watch_memory: bool) -> Run:
    with tempfile.TemporaryFile() as report:
        start, cpu, peak = time.perf_counter(), cpu_seconds(), 0.0
        child = subprocess.Popen([site.absolute(), "test", "--format", "json"], cwd=tree,
                                 env={**os.environ, "PATTERNDOCS_CACHE": str(cache)}, stdout=report)
        while watch_memory and child.poll() is None:
            peak = max(peak, resident_mib(child.pid))
            time.sleep(0.5)
        child.wait()
        seconds = time.perf_counter() - start
        report.seek(0)
        return Run(seconds, cpu_seconds() - cpu, peak, json.load(report)["samples"])


def run_alone(tree: Path, sample: Any) -> None:
    lines = (tree / sample["file"]).read_text(encoding="utf-8").split("\n")[sample["line"]:]
    end = next(i for i, line in enumerate(lines) if line.lstrip().startswith(("```", "~~~")))
    language = sample["language"]
    name, commands = COMMANDS[language]
    with tempfile.TemporaryDirectory() as folder:
        source = [PRELUDES.get(language, ""), *lines[:end], ENDINGS.get(language, "")]
        Path(folder, name).write_text("\n".join(source), encoding="utf-8")
        for command in commands:
            if subprocess.run(command, cwd=folder, capture_output=True, timeout=300).returncode:
                break


def print_verdicts(samples: list[Any]) -> None:
    print("| Language | Fences | Proved | Failed | Unproved | Share proved |\n"
          "|---|--:|--:|--:|--:|--:|")
    for language in sorted({it["language"] for it in samples}):
        own = [it for it in samples if it["language"] == language]
        verdicts = Counter(it["verdict"] for it in own if it["level"] == "cases")
        failed = verdicts["fail"] + verdicts["error"] + verdicts["timeout"]
        print(f"| {language} | {len(own)} | {verdicts['pass']} | {failed} "
              f"| {verdicts['skip']} | {verdicts['pass'] / len(own):.1%} |")


def benchmark(site: Path, tree: Path, cache: Path, count: int) -> None:
    cold = site_test(site, tree, cache, watch_memory=True)
    repeat = sorted(site_test(site, tree, cache, watch_memory=False)[:2] for _ in range(3))[1]
    print_verdicts(cold.samples)
    judged = [it for it in cold.samples if it["level"] == "cases" and it["verdict"] != "skip"]
    runnable = [it for it in judged if it["language"] in COMMANDS]
    chosen = random.Random(1).sample(runnable, min(count, len(runnable)))
    start, cpu = time.perf_counter(), cpu_seconds()
    for sample in chosen:
        run_alone(tree, sample)
    scale = len(judged) / max(1, len(chosen))
    alone = ((time.perf_counter() - start) * scale, (cpu_seconds() - cpu) * scale)
    print(f"\n| Run | Seconds | CPU seconds |\n|---|--:|--:|\n"
          f"| each of {len(judged)} fences by itself, from {len(chosen)} "
          f"| {alone[0]:.0f} | {alone[1]:.0f} |\n"
          f"| cold `site test` | {cold.seconds:.1f} | {cold.cpu_seconds:.1f} |\n"
          f"| repeat, median of 3 | {repeat[0]:.2f} | {repeat[1]:.2f} |\n\n"
          f"The cold run is {alone[0] / cold.seconds:.1f} times as fast as one fence at a time, "
          f"in {cold.peak_mib:.0f} MiB for all its processes. "
          f"A repeat takes 1/{cold.seconds / repeat[0]:.0f} of the cold run.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tree", type=Path, help="a folder of Markdown; it is copied")
    parser.add_argument("--sample", type=int, default=50, help="how many fences to run alone")
    parser.add_argument("--site", default=SITE, type=Path, help="the program to measure")
    options = parser.parse_args()
    if not options.tree.is_dir():
        parser.error("the tree must be a folder")
    with tempfile.TemporaryDirectory(prefix="patterndocs-languages-") as work:
        tree, cache = Path(work, "tree"), Path(work, "cache")
        shutil.copytree(options.tree, tree, copy_function=shutil.copyfile)
        # The launcher prepares itself on its first start, which is no part of a test.
        subprocess.run([options.site.absolute(), "--version"], capture_output=True, check=True,
                       env={**os.environ, "PATTERNDOCS_CACHE": str(cache)})
        benchmark(options.site, tree, cache, options.sample)


if __name__ == "__main__":
    main()
