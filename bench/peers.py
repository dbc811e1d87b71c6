"""Projects for Hugo and MkDocs Material that hold the same Markdown as a built site."""

import tempfile
from pathlib import Path

import measure
from synthetic import write

NAMES = {"hugo": "Hugo", "mkdocs": "MkDocs"}

HUGO = """baseURL = "https://example.org/"
disableKinds = ["taxonomy", "term", "RSS", "sitemap"]
[markup.goldmark.renderer]
unsafe = true
[markup.highlight]
noClasses = false
"""

MKDOCS = """site_name: Benchmark
theme: {name: material, font: false}
markdown_extensions: [admonition, tables, pymdownx.highlight, pymdownx.superfences]
"""

LAYOUT = "<!doctype html><title>{{ .Title }}</title><main>{{ .Content }}</main>\n"


def prepare(site: Path, hugo: Path, mkdocs: Path) -> None:
    """Copy the Markdown that stands beside each page."""
    pages = sorted(site.rglob("*.md"))
    for page in pages:
        name = page.relative_to(site).as_posix().replace("/index.md", ".md")
        text = page.read_text(encoding="utf-8")
        write(mkdocs, "docs/" + name, text)
        # Hugo would take an index.md for a bundle, and these braces for its shortcodes.
        plain = text.replace("{{<", "{ {<").replace("{{%", "{ {%")
        write(hugo, "content/" + name.replace("index.md", "home.md"), "---\n---\n" + plain)
    write(hugo, "config.toml", HUGO)
    write(hugo, "layouts/_default/single.html", LAYOUT)
    write(hugo, "layouts/_default/list.html", LAYOUT)
    write(mkdocs, "mkdocs.yml", MKDOCS)


def build(tool: str, work: Path) -> measure.Sample:
    """Build the project that `prepare` made in the folder named after the tool."""
    output = tempfile.mkdtemp(dir=work)
    arguments = ["--destination", output] if tool == "hugo" else ["build", "--site-dir", output]
    return measure.process([tool, *arguments, "--quiet"], work / tool, work)
