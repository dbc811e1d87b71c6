"""Projects for Hugo and MkDocs Material that hold the same Markdown as a built site."""

from pathlib import Path

from synthetic import write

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


def prepare(site: Path, hugo: Path, mkdocs: Path) -> int:
    """Copy the Markdown that stands beside each page, and return how many pages there are."""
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
    return len(pages)
