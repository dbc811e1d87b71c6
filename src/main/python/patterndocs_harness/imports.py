"""Makes the project importable, without bytecode files, and records the files that a job uses."""
import contextlib
import functools
import importlib
import os
import sys
from importlib.machinery import PathFinder, SourceFileLoader
from types import CodeType
from typing import Any, Optional

from .exchange import SCRATCH

ROOT = os.getcwd()
CONTEST_MODULES = ("typing", "collections", "heapq", "bisect", "math", "functools", "itertools")
LIBRARY = os.path.dirname(os.__file__) + os.sep


def preload() -> None:
    """Imports what most solutions do, once for all the children of a worker."""
    for name in (*CONTEST_MODULES, "copy", "dataclasses", "random", "string"):
        importlib.import_module(name)


def is_installed(path: str) -> bool:
    return path.startswith(LIBRARY) or "site-packages" in path or "dist-packages" in path


def from_root(path: str) -> Optional[str]:
    """The name that reports give a file of the project."""
    if not path.startswith(os.path.join(ROOT, "")) or is_installed(path):
        return None
    return None if path.startswith(SCRATCH) else os.path.relpath(path, ROOT).replace(os.sep, "/")


@functools.lru_cache(maxsize=64)
def _compiled(source: bytes, path: str) -> CodeType:
    code: CodeType = compile(source, path, "exec", dont_inherit=True)
    return code


def warm(paths: list[str]) -> None:
    """Compiles in the worker what one child imported, and lists its folder, for the next."""
    for path in paths:
        with contextlib.suppress(Exception), open(path, "rb") as file:
            _compiled(file.read(), path)
            PathFinder.find_spec("_runner", [os.path.dirname(path), ROOT])


class Recorder:
    """Notes every file whose content, or whose absence, the job's result depends on."""

    def __init__(self) -> None:
        self.files: set[str] = set()
        self.sources: list[str] = []
        self.folders: list[str] = []
        read_bytecode = SourceFileLoader.get_code

        def get_code(loader: SourceFileLoader, name: str) -> Optional[CodeType]:
            if not self.folders or is_installed(loader.path):
                return read_bytecode(loader, name)
            self.sources.append(loader.path)
            if not loader.path.startswith(SCRATCH):
                self.files.add(loader.path)
            return _compiled(loader.get_data(loader.path), loader.path)

        setattr(SourceFileLoader, "get_code", get_code)
        sys.addaudithook(self.note)

    def start(self, solutions: str) -> None:
        self.folders = [solutions, ROOT]
        sys.path[:0] = self.folders

    def note(self, event: str, args: tuple[Any, ...]) -> None:
        if not self.folders:
            return
        if event == "import":
            for folder in self.folders:
                base = os.path.join(folder, *args[0].split("."))
                self.files.update((base + ".py", os.path.join(base, "__init__.py")))
        elif event == "open" and isinstance(args[0], (str, bytes, os.PathLike)):
            path = os.path.abspath(os.fsdecode(args[0]))
            if from_root(path):
                self.files.add(path)
