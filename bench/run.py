#!/usr/bin/env python3
"""Time patterndocs beside Hugo, MkDocs and an earlier release. See docs/manual/performance.md."""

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
from builder import Builder

Times = dict[str, list[measure.Sample]]
TENTH = "a tenth of large"
PLAIN = "the project's Markdown alone"

# Each is a measurement, and the one that it is divided by.
RATIOS = [
    ("large: cold build", "large: Hugo"),
    ("large: one paragraph edited", "large: cold build"),
    ("large: one title edited", "large: cold build"),
    ("large: preview, save to new page", "large: cold build"),
    ("large: cold build", f"{TENTH}: cold build"),
    ("large: one paragraph edited", f"{TENTH}: one paragraph edited"),
    ("project: cold build", "project: cold build, baseline"),
    ("project: one snippet edited", "project: one snippet edited, baseline"),
    ("a new site: one paragraph edited", "project: one snippet edited, baseline"),
    ("large: cold build", "large: cold build, baseline"),
    (f"{PLAIN}: cold build", f"{PLAIN}: Hugo"),
    (f"{PLAIN}: cold build", f"{PLAIN}: MkDocs"),
    ("project: its own runner", "project: site test --only solutions"),
]


def builders(tree: Path, work: Path, options: argparse.Namespace) -> dict[str, Builder]:
    """The programs to compare, by the suffix of their rows."""
    programs = {"": options.program, ", baseline": options.baseline}
    return {name: Builder(path.resolve(), tree, work) for name, path in programs.items() if path}


def in_turn(programs: dict[str, Builder], turn: int) -> list[tuple[str, Builder]]:
    """The programs take turns to go first, since a build is slower just after another."""
    return list(programs.items())[::-1 if turn % 2 else 1]


def time_project(tree: Path, work: Path, options: argparse.Namespace, times: Times) -> None:
    """Each round runs every command once, so that a drift in speed falls on all alike."""
    snippet = min(tree.rglob("_header.md"), default=None)
    if snippet is None:
        sys.exit("the tree has no pattern whose snippet could be edited")
    word = measure.edit(snippet)
    programs = builders(tree, work, options)
    ours = programs[""]
    ours.run("patterndocs")
    peers.prepare(ours.site, work / "hugo", work / "mkdocs")
    guide = max(
        (page for page in ours.site.rglob("*.html") if word.encode() in page.read_bytes()),
        key=lambda page: page.stat().st_size,
    )
    (work / "new").mkdir()
    measure.process([str(ours.program / "bin" / "site"), "init"], work / "new", ours.cache)
    new_site = Builder(ours.program, work / "new", work)
    shutil.copytree(work / "mkdocs" / "docs", work / "plain" / "docs")
    plain = Builder(ours.program, work / "plain", work)
    for turn in range(options.runs):
        measure.edit(work / "new" / "docs" / "index.md")
        times["a new site: one paragraph edited"].append(new_site.incremental())
        for name in options.peers:
            times[f"{PLAIN}: {peers.NAMES[name]}"].append(peers.build(name, work))
        times[f"{PLAIN}: cold build"].append(plain.cold())
        measure.edit(snippet)
        for suffix, program in in_turn(programs, turn):
            times["project: cold build" + suffix].append(program.cold())
            times["project: one snippet edited" + suffix].append(program.incremental())
        ours.require_equal()
        times["project: patterndocs"].append(ours.run("patterndocs"))
    page = guide.relative_to(ours.site).as_posix()
    times["project: preview, save to new page"] = ours.preview(snippet, page, options.runs)


def copy_doocs(doocs: Path, tree: Path, step: int) -> Path:
    """Copy every `step`th English page to docs/<range>/<number>.md, and return the middle one."""
    copies = []
    for page in sorted(doocs.glob("solution/*/*/README_EN.md"))[::step]:
        number = page.parent.name.split(".")[0]
        copies.append(tree / "docs" / page.parent.parent.name / f"{number}.md")
        copies[-1].parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(page, copies[-1])
    if not copies:
        sys.exit(f"{doocs} has no solution/*/*/README_EN.md")
    return copies[len(copies) // 2]


def time_large(work: Path, options: argparse.Namespace, times: Times) -> list[str]:
    """Returns the table rows for the figures that are not times."""
    page = copy_doocs(options.doocs, work / "large", 1)
    small_page = copy_doocs(options.doocs, work / "tenth", 10)
    programs = builders(work / "large", work, options)
    ours = programs[""]
    small = Builder(options.program.resolve(), work / "tenth", work)
    peers.prepare(ours.site, work / "hugo", work / "mkdocs")
    for turn in range(options.large_runs):
        if "hugo" in options.peers:
            times["large: Hugo"].append(peers.build("hugo", work))
        for name, edit in (("paragraph", measure.edit), ("title", measure.retitle)):
            for tree, program, file in (("large", ours, page), (TENTH, small, small_page)):
                edit(file)
                times[f"{tree}: one {name} edited"].append(program.incremental())
            times[f"{TENTH}: cold build"].append(small.cold())
            for suffix, program in in_turn(programs, turn + (name == "title")):
                times["large: cold build" + suffix].append(program.cold())
            small.require_equal()
            ours.require_equal()
    address = page.relative_to(work / "large" / "docs").with_suffix("").as_posix() + "/"
    times["large: preview, save to new page"] = ours.preview(page, address, 5 * options.large_runs)
    cache = sum(map(measure.size, ours.caches())) / measure.size(work / "large")
    memory = peak(times["large: cold build"]) / peak(times[f"{TENTH}: cold build"])
    return [
        f"| large: size of the cache | size of the sources | {cache:.2f} |",
        f"| large: peak memory of the cold build | {TENTH}: the same | {memory:.2f} |",
    ]


def time_solutions(tree: Path, work: Path, options: argparse.Namespace, times: Times) -> None:
    """The tree's runner takes minutes, so it runs once, in three parts with ours between them."""
    with (tree / "site.toml").open("a", encoding="utf-8") as settings:
        settings.write("\n[runner]\ngenerated_inputs = 0\n")
    ours = Builder(options.program.resolve(), tree, work)
    stems = sorted(path.stem for path in tree.glob("solutions/[0-9]*.py"))
    limited = ["sh", "-c", 'ulimit -v 4000000; exec timeout 120 python3 "$@"', "sh"]
    total = 0.0
    for part in range(3):
        ours.empty_cache()
        sample = ours.run("site", "test", "--only", "solutions", check=False)
        times["project: site test --only solutions"].append(sample)
        for stem in stems[part::3]:
            command = [*limited, "runner/test_runner.py", stem, "--all"]
            total += measure.process(command, tree, ours.cache, check=False).seconds
    times["project: its own runner"].append(measure.Sample(total, 0))


def peak(samples: list[measure.Sample]) -> float:
    return statistics.median(sample.peak_mb for sample in samples)


def report(times: Times, more_ratios: list[str]) -> None:
    medians = {name: statistics.median(s.seconds for s in runs) for name, runs in times.items()}
    print(f"Medians on {os.cpu_count()} cores. Each incremental build equals a clean one.\n")
    print("| Work | Runs | Time | Peak memory |\n|---|--:|--:|--:|")
    for name, runs in times.items():
        memory = f"{peak(runs):.0f} MB" if peak(runs) else ""
        print(f"| {name} | {len(runs)} | {medians[name]:.2f} s | {memory} |")
    print("\n| Work | Divided by | Ratio |\n|---|---|--:|")
    for name, other in RATIOS:
        if name in medians and other in medians:
            print(f"| {name} | {other} | {medians[name] / medians[other]:.3g} |")
    print("\n".join(more_ratios))


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("tree", nargs="?", type=Path, help="a project; default: a synthetic one")
    add("--doocs", type=Path, help="a checkout of doocs/leetcode, for the large site")
    add("--baseline", type=Path, help="an installation of another release, to compare with")
    add("--solutions", action="store_true", help="time `site test` beside the tree's own runner")
    add("--program", type=Path, default=Path(__file__).parent.parent, help="default: this checkout")
    add("--scale", type=float, default=1, help="synthetic size; 1 is 30 patterns")
    add("--seed", type=int, default=1, help="of the synthetic tree")
    add("--runs", type=int, default=7, help="rounds on the project")
    add("--large-runs", type=int, default=3, help="rounds on the large site")
    add("--peers", nargs="*", choices=peers.NAMES, default=["hugo"], help="those to run")
    options = parser.parse_args()
    missing = [tool for tool in options.peers if not shutil.which(tool)]
    if missing:
        parser.error(f"{', '.join(missing)} not found: install it, or leave it out of --peers")
    for folder in (options.tree, options.doocs, options.baseline, options.program):
        if folder and not folder.is_dir():
            parser.error(f"{folder} is not a folder")
    if min(options.runs, options.large_runs) < 1:
        parser.error("--runs and --large-runs must be at least 1")
    if options.solutions and not (options.tree and (options.tree / "runner").is_dir()):
        parser.error("--solutions needs a tree with runner/test_runner.py")
    return options


def main() -> None:
    options = parse_options()
    times: Times = defaultdict(list)
    with tempfile.TemporaryDirectory(prefix="patterndocs-bench-") as folder:
        work = Path(folder)
        tree = work / "tree"
        if options.tree:
            shutil.copytree(options.tree, tree, ignore=shutil.ignore_patterns(".git", "target"))
        else:
            synthetic.generate(tree, options.scale, options.seed)
        time_project(tree, work, options, times)
        more_ratios = time_large(work / "doocs", options, times) if options.doocs else []
        if options.solutions:
            time_solutions(tree, work, options, times)
        report(times, more_ratios)


if __name__ == "__main__":
    main()
