"""Timing whole processes, and the preview from a save to the new page."""

import http.client
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote, urlsplit


class Sample(NamedTuple):
    seconds: float
    peak_mb: float


def process(command: list[str], folder: Path, cache: Path, check: bool = True) -> Sample:
    environment = {**os.environ, "PATTERNDOCS_CACHE": str(cache)}
    with tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        child = subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode != 0:
            log.seek(0)
            output = log.read().decode(errors="replace")
            if check:
                sys.exit(f"{' '.join(command)} failed:\n{output[-2000:]}")
            print(f"{' '.join(command[-3:])} failed:", *output.splitlines()[-1:], file=sys.stderr)
    return Sample(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)


def edit(page: Path) -> str:
    """Add a paragraph to a page or snippet, and return the word that only it has."""
    word = f"edit{time.time_ns()}"
    with page.open("a", encoding="utf-8") as file:
        file.write(f"\n\nOne more sentence, {word}.\n")
    return word


def retitle(page: Path) -> None:
    text = page.read_text(encoding="utf-8")
    title = f"# Title {time.time_ns()}"
    page.write_text(re.sub(r"(?m)^# .*", title, text, count=1), encoding="utf-8")


def size(folder: Path) -> int:
    return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())


def preview(site: str, tree: Path, cache: Path, snippet: Path, page: str, n: int) -> list[Sample]:
    """Save n times under `site serve`, a second apart, as an author at work would."""
    server = subprocess.Popen(
        [site, "serve", "--port", "0"],
        cwd=tree,
        env={**os.environ, "PATTERNDOCS_CACHE": str(cache)},
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        text=True,
    )
    try:
        assert server.stdout is not None
        url = next((line for line in server.stdout if line.startswith("http://127.0.0.1:")), "")
        if not url:
            sys.exit("the preview did not start")
        address = urlsplit(url.strip()).netloc
        _await(address, page, "<main")
        samples = []
        for _ in range(n):
            time.sleep(1)
            start = time.perf_counter()
            _await(address, page, edit(snippet))
            samples.append(Sample(time.perf_counter() - start, 0))
        return samples
    finally:
        server.terminate()
        server.wait()


def _await(address: str, page: str, text: str) -> None:
    connection = http.client.HTTPConnection(address, timeout=60)
    deadline = time.perf_counter() + 60
    while time.perf_counter() < deadline:
        connection.request("GET", quote("/" + page))
        if text.encode() in connection.getresponse().read():
            return
        time.sleep(0.005)
    sys.exit("the preview did not show the page within a minute")
