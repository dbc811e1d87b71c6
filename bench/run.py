#!/usr/bin/env python3
"""Time patterndocs beside Hugo and MkDocs Material, on a copy of a tree or on a synthetic one."""

import argparse
import os
import shutil
import statistics
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import measure
import peers
import synthetic

BIN = Path(__file__).resolve().parent.parent / "bin"
SITE, COMPOSE = str(BIN / "site"), str(BIN / "patterndocs")
HUGO, MKDOCS = "Hugo, plain pages", "MkDocs Material"
Times = dict[str, list[measure.Sample]]


def contents(folder: Path) -> dict[Path, int]:
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder): hash(path.read_bytes()) for path in files}


def round_of_runs(work: Path, snippet: Path, tools: list[str], times: Times) -> None:
    """One run of each command, so that a drift in the machine's speed falls on all alike."""
    tree, cache = work / "tree", work / "cache"

    def run(name: str, command: list[str], folder: Path = tree, state: Path = cache) -> None:
        times[name].append(measure.process(command, folder, state))

    def empty() -> str:
        return tempfile.mkdtemp(dir=work)

    if "hugo" in tools:
        run(HUGO, ["hugo", "--quiet", "--destination", empty()], work / "hugo")
    if "mkdocs" in tools:
        run(MKDOCS, ["mkdocs", "build", "--quiet", "--site-dir", empty()], work / "mkdocs")
    measure.edit(snippet)
    clean = empty()
    run("site build --no-cache", [SITE, "build", "--no-cache", "--out", clean])
    run("site build, one snippet edited", [SITE, "build", "--out", str(work / "site")])
    if contents(Path(clean)) != contents(work / "site"):
        sys.exit("the incremental build differs from the clean one")
    run("patterndocs --list", [COMPOSE, "--list"])
    run("patterndocs --list, empty cache", [COMPOSE, "--list"], state=Path(empty()))
    run("patterndocs", [COMPOSE])
    run("patterndocs, empty cache", [COMPOSE], state=Path(empty()))


def report(times: Times) -> None:
    medians = {name: statistics.median(s.seconds for s in runs) for name, runs in times.items()}
    print("| Command | Median | × Hugo | × MkDocs | Peak memory |\n|---|--:|--:|--:|--:|")
    for name, seconds in medians.items():
        ratios = [f"{seconds / medians[p]:.3f}" if p in medians else "" for p in (HUGO, MKDOCS)]
        peak = max(sample.peak_mib for sample in times[name])
        memory = f"{peak:.0f} MiB" if peak else ""
        print(f"| {name} | {seconds:.3f} s | {' | '.join(ratios)} | {memory} |")


def benchmark(work: Path, options: argparse.Namespace) -> None:
    tree, site = work / "tree", work / "site"
    if options.tree:
        shutil.copytree(options.tree, tree, ignore=shutil.ignore_patterns(".git", "target"))
    else:
        synthetic.generate(tree, options.scale, options.seed)
    snippet = min(tree.rglob("_header.md"), default=None)
    if snippet is None:
        sys.exit("the tree has no pattern whose snippet could be edited")
    word = measure.edit(snippet)
    measure.process([COMPOSE], tree, work / "cache")
    measure.process([SITE, "build", "--out", str(site)], tree, work / "cache")
    guide = max(
        (page for page in site.rglob("*.html") if word.encode() in page.read_bytes()),
        key=lambda page: page.stat().st_size,
    )
    count = peers.prepare(site, work / "hugo", work / "mkdocs")
    sizes = [path.stat().st_size for path in site.rglob("*") if path.is_file()]
    print(
        f"{count} Markdown pages; our site has {len(sizes)} files, {sum(sizes) / 1e6:.1f} MB. "
        f"{options.runs} runs on {os.cpu_count()} cores.\n"
    )
    times: Times = defaultdict(list)
    for _ in range(options.runs):
        round_of_runs(work, snippet, options.peers, times)
    page = guide.relative_to(site).as_posix()
    saves = measure.preview(SITE, tree, work / "cache", snippet, page, 2 * options.runs + 1)
    times["site serve, save to new page"] = saves
    report(times)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tree", nargs="?", type=Path, help="a project; default: a synthetic one")
    parser.add_argument("--scale", type=float, default=1, help="synthetic size; 1 is 30 patterns")
    parser.add_argument("--seed", type=int, default=1, help="of the synthetic tree")
    parser.add_argument("--runs", type=int, default=7, help="of each command")
    parser.add_argument("--peers", nargs="*", default=["hugo", "mkdocs"], help="those to run")
    options = parser.parse_args()
    missing = [tool for tool in options.peers if not shutil.which(tool)]
    if missing:
        parser.error(f"{', '.join(missing)} not found: apt-get install hugo mkdocs mkdocs-material")
    if options.runs < 1 or (options.tree and not options.tree.is_dir()):
        parser.error("the tree must be a folder, and --runs at least 1")
    with tempfile.TemporaryDirectory(prefix="patterndocs-bench-") as work:
        benchmark(Path(work), options)


if __name__ == "__main__":
    main()
