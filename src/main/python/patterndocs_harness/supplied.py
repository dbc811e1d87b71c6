"""The names that online judges give a solution without an import."""
import builtins
import contextlib
import functools
import importlib
import sys

from . import values
from .exchange import Json

# Where two of these have the same name, a sample gets that of the later one.
IMPORTED = "string copy random operator typing collections heapq bisect math functools itertools"
# A fence gets only those of these that it names, since some modules are slow to import.
ON_DEMAND = {
    "sys": "maxsize float_info setrecursionlimit getrecursionlimit",
    "re": "findall finditer fullmatch match search split subn IGNORECASE",
    "json": "dumps loads", "io": "StringIO", "asyncio": "", "unittest": "",
    "datetime": "date timedelta", "decimal": "Decimal", "fractions": "Fraction",
    "statistics": "mean fmean median median_low median_high mode multimode stdev variance",
    "sortedcontainers": "SortedDict SortedList SortedSet"}


@functools.lru_cache(maxsize=None)
def always() -> Json:
    """Built-in names stay as they are."""
    modules = {name: importlib.import_module(name) for name in IMPORTED.split()}
    return {**{name: getattr(module, name) for module in modules.values()
               for name in getattr(module, "__all__", dir(module))
               if not name.startswith("_") and not hasattr(builtins, name)},
            **modules, "ListNode": values.ListNode, "TreeNode": values.TreeNode}


def among(words: set[str]) -> Json:
    names: Json = {}
    for module, members in ON_DEMAND.items():
        for word in words & {module, *members.split()}:
            with contextlib.suppress(ImportError):
                library = importlib.import_module(module)
                names[word] = library if word == module else getattr(library, word)
    if "unittest" in sys.modules:  # claims.py runs the tests, and stops at the first failure.
        setattr(sys.modules["unittest"], "main", lambda *args, **named: None)
    return {**names, **always()}
