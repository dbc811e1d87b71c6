"""What solutions import. A project's own solutions/_runner.py takes the place of this one."""
import os
import sys
from typing import Any, Mapping


def get_solver(solutions: Mapping[str, Mapping[str, Any]]) -> Any:
    """A new instance of the class that SOLUTION_METHOD picks from the caller's SOLUTIONS."""
    key = os.environ.get("SOLUTION_METHOD") or "default"
    if key not in solutions:
        raise LookupError(f"SOLUTIONS has no {key!r}; it has {', '.join(solutions)}")
    name = solutions[key]["class"]
    if isinstance(name, type):
        return name()
    classes = sys._getframe(1).f_globals
    if name not in classes:
        raise NameError(f"SOLUTIONS[{key!r}] names the class {name!r}, which is not defined")
    return classes[name]()
