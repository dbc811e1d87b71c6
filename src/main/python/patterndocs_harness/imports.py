"""Makes the project importable, without bytecode files, and records the files that a job uses."""
import builtins
import contextlib
import functools
import importlib.util
import os
import sys
from importlib.machinery import PathFinder, SourceFileLoader
from types import CodeType, ModuleType
from typing import Any, Optional

from .exchange import SCRATCH, report

ROOT = os.getcwd()
RUNNER = "_runner"
LIBRARY = os.path.dirname(os.__file__) + os.sep
# These events reach outside the recorded files, so a run that has one is not cached.
UNTRACKED = {"os.listdir", "os.scandir", "os.system", "subprocess.Popen", "socket.connect"}


def is_installed(path: str) -> bool:
    return path.startswith(LIBRARY) or "site-packages" in path or "dist-packages" in path


def from_root(path: str) -> Optional[str]:
    """The name that reports give a file of the project."""
    if not path.startswith(os.path.join(ROOT, "")) or is_installed(path):
        return None
    return None if path.startswith(SCRATCH) else os.path.relpath(path, ROOT).replace(os.sep, "/")


@functools.lru_cache(maxsize=64)
def _compiled(path: str) -> CodeType:
    with open(path, "rb") as file:
        code: CodeType = compile(file.read(), path, "exec", dont_inherit=True)
    return code


class Recorder:
    """Notes every file whose content, or whose absence, the job's result depends on."""

    def __init__(self) -> None:
        self.files: set[str] = set()
        self.sources: list[str] = []
        self.folders: list[str] = []
        self.known: dict[str, tuple[ModuleType, CodeType, list[str]]] = {}
        self.plain_import = builtins.__import__
        read_bytecode = SourceFileLoader.get_code

        def get_code(loader: SourceFileLoader, name: str) -> Optional[CodeType]:
            if not self.folders or is_installed(loader.path):
                return read_bytecode(loader, name)
            self.sources.append(loader.path)
            if not loader.path.startswith(SCRATCH):
                self.files.add(loader.path)
            return _compiled(loader.path)

        setattr(SourceFileLoader, "get_code", get_code)
        sys.addaudithook(self.note)

    def warm(self, solution: str, paths: list[str]) -> None:
        """In the worker: compiles what one child imported, and finds _runner, for the next."""
        folders = [os.path.dirname(solution), ROOT]
        for path in paths:
            with contextlib.suppress(Exception):
                _compiled(path)
        if solution and not self.known:
            with contextlib.suppress(Exception):
                spec = PathFinder.find_spec(RUNNER, [*folders, SCRATCH])
                if spec and spec.origin:
                    self.known[RUNNER] = (importlib.util.module_from_spec(spec),
                                          _compiled(spec.origin), _candidates(folders, RUNNER))

    def start(self, solutions: str) -> None:
        """In the child, before any project code."""
        self.folders = [solutions, ROOT]
        sys.path[:0] = self.folders
        if self.known:
            setattr(builtins, "__import__", self.quick_import)

    def quick_import(self, name: str, *args: Any, **named: Any) -> ModuleType:
        """Nearly every case imports _runner, and importlib takes longer to find it than to run."""
        if name in self.known and name not in sys.modules:
            setattr(builtins, "__import__", self.plain_import)
            module, code, files = self.known.pop(name)
            self.files.update(files)
            sys.modules[name] = module
            exec(code, vars(module))
        return self.plain_import(name, *args, **named)

    def note(self, event: str, args: tuple[Any, ...]) -> None:
        if event == "import":
            self.files.update(_candidates(self.folders, args[0]))
        elif event == "open" and self.folders and isinstance(args[0], (str, bytes, os.PathLike)):
            path = os.path.abspath(os.fsdecode(args[0]))
            if not (args[2] & os.O_WRONLY or is_installed(path) or path.startswith(SCRATCH)):
                self.files.add(path)
        elif event in UNTRACKED and "importlib" not in sys._getframe(1).f_code.co_filename:
            report(untracked=True)


def _candidates(folders: list[str], module: str) -> list[str]:
    return [os.path.join(folder, *module.split(".")) + ending
            for folder in folders for ending in (".py", os.sep + "__init__.py")]
