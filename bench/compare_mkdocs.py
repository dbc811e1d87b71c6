"""Compare a built site with the one that MkDocs published from the same sources.

    python3 bench/compare_mkdocs.py PUBLISHED BUILT [--details]

A page is intact if the built site has it at the same address, with the same title, every heading
anchor and every code block in the same order, and no metadata printed as text.
"""

import argparse
import difflib
import re
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from html_page import Page, read_page

METADATA = re.compile(r"[A-Za-z0-9_-]+:")


@dataclass(frozen=True)
class Difference:
    kind: str
    detail: str


def missing(wanted: list[str], found: list[str]) -> list[str]:
    """The wanted items that are absent from `found`, or are there out of order."""
    matcher = difflib.SequenceMatcher(None, wanted, found, autojunk=False)
    return [
        item
        for change, start, end, _, _ in matcher.get_opcodes()
        if change in ("delete", "replace")
        for item in wanted[start:end]
    ]


def differences(theirs: Page, ours: Page) -> list[Difference]:
    found = []
    if theirs.title and theirs.title != ours.title:
        found.append(Difference("title", f"{theirs.title!r} became {ours.title!r}"))
    found += [Difference("anchors", "#" + it) for it in missing(theirs.heading_ids, ours.ids)]
    found += [Difference("code", repr(it[:70])) for it in missing(theirs.code, ours.code)]
    key = METADATA.match(ours.opening)
    if key and key.group() not in theirs.text:
        found.append(Difference("metadata", repr(ours.opening[:70])))
    return found


def compare(published: Path, built: Path) -> Optional[list[Difference]]:
    """None if the published file is not a page, such as a redirect or a copied HTML file."""
    theirs = read_page(published)
    if not theirs.from_generator or not theirs.text:
        return None
    if not built.is_file():
        return [Difference("address", "no page is here")]
    return differences(theirs, read_page(built))


def main() -> None:
    parser = argparse.ArgumentParser(description="Compare a site with the one MkDocs published.")
    parser.add_argument("published", type=Path, help="the folder that MkDocs built")
    parser.add_argument("built", type=Path, help="the folder that `site build` wrote")
    parser.add_argument("--details", action="store_true", help="list each difference")
    options = parser.parse_args()
    files = sorted(set(options.published.rglob("*.html")) - {options.published / "404.html"})
    addresses = [file.relative_to(options.published) for file in files]
    with ProcessPoolExecutor() as pool:
        results = pool.map(compare, files, [options.built / it for it in addresses], chunksize=8)
        pages = {address: it for address, it in zip(addresses, results) if it is not None}
    if not pages:
        parser.error(f"{options.published} has no pages that MkDocs built")
    if options.details:
        for address, found in pages.items():
            for difference in found:
                print(f"{address}: {difference.kind}: {difference.detail}")
    intact = sum(not found for found in pages.values())
    print(f"{intact} of {len(pages)} pages are intact ({intact / len(pages):.1%}).")
    kinds = Counter(kind for found in pages.values() for kind in {it.kind for it in found})
    for kind, count in kinds.most_common():
        print(f"{count:5} differ in their {kind}")


if __name__ == "__main__":
    main()
