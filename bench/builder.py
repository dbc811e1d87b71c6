"""One installation of patterndocs at work on one tree, with its own cache and output folder."""

import filecmp
import shutil
import sys
import tempfile
from pathlib import Path

import measure


class Builder:
    def __init__(self, program: Path, tree: Path, work: Path) -> None:
        self.program, self.tree = program, tree
        self.work = Path(tempfile.mkdtemp(dir=work))
        self.cache, self.site = self.work / "cache", self.work / "site"
        # This fills the cache, and lets the launcher make its start-up archive.
        self.incremental()
        self.last_clean = self.site

    def run(self, program: str, *arguments: str, check: bool = True) -> measure.Sample:
        command = [str(self.program / "bin" / program), *arguments]
        return measure.process(command, self.tree, self.cache, check)

    def incremental(self) -> measure.Sample:
        return self.run("site", "build", "--out", str(self.site))

    def cold(self) -> measure.Sample:
        """Build without the cache into a new folder, since deleting files slows the next run."""
        self.last_clean = Path(tempfile.mkdtemp(dir=self.work))
        return self.run("site", "build", "--no-cache", "--out", str(self.last_clean))

    def require_equal(self) -> None:
        """Stop unless the last incremental build has the same files as the last cold one."""
        ours, clean = (
            sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file())
            for folder in (self.site, self.last_clean)
        )
        same, _, _ = filecmp.cmpfiles(self.site, self.last_clean, clean, shallow=False)
        if ours != clean or same != clean:
            different = sorted({*ours, *clean} - set(same))
            sys.exit(f"the incremental build differs from a clean one in {different[:5]}")

    def preview(self, source: Path, page: str, saves: int) -> list[measure.Sample]:
        site = str(self.program / "bin" / "site")
        return measure.preview(site, self.tree, self.cache, source, page, saves)

    def caches(self) -> list[Path]:
        """The project's caches, without the launcher's start-up archive."""
        return [path for path in self.cache.iterdir() if path.is_dir()]

    def empty_cache(self) -> None:
        for folder in self.caches():
            shutil.rmtree(folder)
