"""Compare every expected output under tests/ with the answer of a brute force.

Each other module in this folder has an ORACLES table, from a solution's file stem to a function
that shares no code with that solution. Exits 1 if an output differs or a case has no oracle.
"""

import argparse
import json
import runpy
import sys
from collections.abc import Callable
from pathlib import Path

HERE = Path(__file__).resolve().parent


def load_oracles() -> dict[str, Callable[..., object]]:
    oracles: dict[str, Callable[..., object]] = {}
    for path in sorted(HERE.glob("*.py")):
        if path.name != Path(__file__).name:
            oracles.update(runpy.run_path(str(path))["ORACLES"])
    return oracles


def answer(oracle: Callable[..., object], case: Path) -> str:
    arguments = [json.loads(line) for line in case.read_text(encoding="utf-8").splitlines()]
    return json.dumps(oracle(*arguments), separators=(",", ":")) + "\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="write the .out files instead")
    write = parser.parse_args().write
    oracles = load_oracles()
    cases = [case for case in sorted(HERE.parent.glob("*.in")) if "_failed_" not in case.name]
    faults = []
    for case in cases:
        stem = case.stem.rpartition("_")[0]
        if stem not in oracles:
            faults.append(f"tests/{case.name}: no ORACLES table in tests/oracles has {stem}")
            continue
        out, expected = case.with_suffix(".out"), answer(oracles[stem], case)
        if write:
            out.write_bytes(expected.encode("utf-8"))
        elif not out.exists() or out.read_text(encoding="utf-8") != expected:
            faults.append(f"tests/{out.name}: the brute force gives {expected.strip()}")
    for fault in faults:
        print(fault, file=sys.stderr)
    print(f"{len(cases) - len(faults)} of {len(cases)} cases agree with the brute force")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
