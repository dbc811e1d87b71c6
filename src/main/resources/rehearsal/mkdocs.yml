site_url: https://example.org/
repo_url: https://example.org/guides
theme: {name: "material"}
exclude_docs: |
  drafts/**
plugins:
- search
- include-markdown: {comments: false}
markdown_extensions:
- toc: {permalink: true}
- pymdownx.emoji:
    emoji_index: !!python/name:emoji.index
nav:
  - Home: index.md
  - More:
      - syntax.md
