"""Read the title, anchors and code blocks of a page built by MkDocs or by patterndocs."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from pathlib import Path
from typing import Optional

Attributes = list[tuple[str, Optional[str]]]

# Material for MkDocs has an article; patterndocs and MkDocs's own themes mark the main part.
CONTENT_STARTS = (r"<article[^>]*md-content__inner", r"<main\b", r"<div[^>]*role=.?main")
GENERATOR = re.compile(r"<meta[^>]*(mkdocs|patterndocs)|MkDocs version|mkdocs\.org")
HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6"}

# Elements whose text the author did not write, or that each tool typesets in its own way.
IGNORED_TAGS = {"script", "style", "svg", "mjx-container"}
IGNORED_CLASSES = {"headerlink", "permalink", "linenos", "arithmatex", "math", "mermaid"}


@dataclass
class Page:
    """The title is the first top-level heading, and the opening is the first paragraph."""

    from_generator: bool = False
    title: str = ""
    opening: str = ""
    text: str = ""
    ids: list[str] = field(default_factory=list)
    heading_ids: list[str] = field(default_factory=list)
    code: list[str] = field(default_factory=list)


class Element:
    """An open element, which counts the elements of its own tag inside it to find its end."""

    def __init__(self, tag: str) -> None:
        self.tag = tag
        self.depth = 1

    def opens(self, tag: str) -> None:
        self.depth += tag == self.tag

    def is_closed_by(self, tag: str) -> bool:
        self.depth -= tag == self.tag
        return self.depth == 0


class ContentParser(HTMLParser):
    """Reads HTML from the start of the element that holds a page's content to its end."""

    def __init__(self) -> None:
        super().__init__()
        self.page = Page()
        self.texts: list[str] = []
        self.content: Optional[Element] = None
        self.ignored: Optional[Element] = None
        self.starts: dict[str, int] = {}

    def handle_starttag(self, tag: str, attrs: Attributes) -> None:
        if self.content is None:
            self.content = Element(tag)
        elif self.content.depth > 0:
            self.content.opens(tag)
            self.enter(tag, {name: value or "" for name, value in attrs})

    def enter(self, tag: str, attributes: dict[str, str]) -> None:
        if self.ignored:
            self.ignored.opens(tag)
        elif tag in IGNORED_TAGS or IGNORED_CLASSES & set(attributes.get("class", "").split()):
            self.ignored = Element(tag)
        else:
            self.starts[tag] = len(self.texts)
            if "id" in attributes:
                self.page.ids.append(attributes["id"])
                if tag in HEADINGS:
                    self.page.heading_ids.append(attributes["id"])

    def handle_endtag(self, tag: str) -> None:
        if self.content is None or self.content.depth == 0 or self.content.is_closed_by(tag):
            return
        if self.ignored:
            self.ignored = None if self.ignored.is_closed_by(tag) else self.ignored
        elif tag in ("h1", "p", "pre") and tag in self.starts:
            self.record(tag, "".join(self.texts[self.starts.pop(tag):]))

    def record(self, tag: str, text: str) -> None:
        if tag == "h1":
            self.page.title = self.page.title or " ".join(text.split())
        elif tag == "p":
            self.page.opening = self.page.opening or text.strip()
        elif text.strip():
            # Python-Markdown turns tabs into spaces.
            lines = [line.expandtabs(4).rstrip() for line in text.split("\n")]
            self.page.code.append("\n".join(lines).strip("\n"))

    def handle_data(self, data: str) -> None:
        if self.content and self.content.depth > 0 and not self.ignored:
            self.texts.append(data)


def read_page(file: Path) -> Page:
    html = file.read_text(encoding="utf-8", errors="replace")
    parser = ContentParser()
    start = next(filter(None, (re.search(pattern, html) for pattern in CONTENT_STARTS)), None)
    if start:
        parser.feed(html[start.start():])
    parser.page.from_generator = bool(GENERATOR.search(html))
    parser.page.text = "".join(parser.texts).strip()
    return parser.page
