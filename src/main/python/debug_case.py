"""Runs a solution on one case in this very process, so that a debugger can step through it.

Usage, from the project's root: python debug_case.py SOLUTION CASE [METHOD]
CASE is a case's number in tests/, or the path of an input file.
"""
import io
import os
import runpy
import sys
from pathlib import Path


def stop_here() -> None:
    """breakpoint(), talking to the terminal although sys.stdin holds the case."""
    import pdb
    debugger = pdb.Pdb(stdin=sys.__stdin__, stdout=sys.__stdout__)
    debugger.set_trace(sys._getframe(1))


def main() -> None:
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    script, case = Path(sys.argv[1]).resolve(), sys.argv[2]
    source = Path("tests", f"{script.stem}_{case}.in") if case.isdigit() else Path(case)
    for path in (script, source):
        if not path.is_file():
            sys.exit(f"{path}: no such file")
    if len(sys.argv) == 4:
        os.environ["SOLUTION_METHOD"] = sys.argv[3]
    data = source.read_bytes()
    text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    sys.stdin = io.TextIOWrapper(io.BytesIO(text.encode()), encoding="utf-8")
    if sys.breakpointhook is sys.__breakpointhook__:
        sys.breakpointhook = stop_here
    sys.dont_write_bytecode = True
    sys.path[:0] = [str(script.parent), os.getcwd()]
    sys.argv = [str(script)]
    runpy.run_path(str(script), run_name="__main__")


if __name__ == "__main__":
    main()
