site_url: https://example.org/
repo_url: https://example.org/guides
theme: {name: "material"}
exclude_docs: |
  drafts/**
nav:
  - Home: index.md
  - More:
      - syntax.md
