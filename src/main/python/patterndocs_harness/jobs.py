"""What Java can ask for. Each job takes the request and returns what it adds to the reply."""
import io
import itertools
import os
import random
import sys
import time
from typing import Callable

from . import binding, examples, exchange, fences, judge, meter, script
from .exchange import Failure, Json

WRITERS = (io.TextIOWrapper, io.BufferedWriter)


def describe(request: Json) -> Json:
    """A row for each method of a solution."""
    exchange.report(actor="loading the solution")
    solution = script.read(request["script"])
    return {"rows": _methods(solution, solution.load())}


def _methods(solution: script.Script, names: Json) -> list[Json]:
    mode = judge.mode_of(names)
    return [{"key": key, "mode": mode, "complexity": str(entry.get("complexity") or ""),
             "line": solution.line_of(entry["class"])}
            for key, entry in (script.table(names) or {"default": {"class": "Solution"}}).items()]


def solve(request: Json) -> Json:
    """Runs a solution on one input, with a sample in place of its class if there is one."""
    solution = script.read(request["script"])
    os.environ["SOLUTION_METHOD"] = request["method"]
    sys.argv = [solution.path]
    facts: Json = {}
    pid = os.getpid()
    names = script.new_module("__main__", solution.path)
    exchange.listen()
    start = time.perf_counter()
    try:
        exec(solution.definitions, names)
        if "fences" in request:
            exchange.mute()
            binding.substitute(request, names)
            exchange.listen()
        if "measure" in request:
            with meter.chosen(request, names, facts):
                start = time.perf_counter()
                script.run_to_end(solution.entry, names)
        else:
            start = time.perf_counter()
            script.run_to_end(solution.entry, names)
    except SystemExit as stop:
        if stop.code not in (None, 0):
            raise
    finally:
        millis = 1000 * (time.perf_counter() - start)
        exchange.flush(*[value for value in names.values() if type(value) in WRITERS])
        exchange.mute()
        sys.stdout = sys.stderr  # The code may have closed it.
        if os.getpid() == pid:
            exchange.report(millis=millis, actor="the judge")
            if "fences" in request and request["input"] and exchange.is_input_unread():
                exchange.report(reached=False)
    if not request["judged"] or os.getpid() != pid:
        return {"rows": [facts]}
    return _judge(request, solution, exchange.output())


def verdict(request: Json) -> Json:
    """Judges an output that is given."""
    exchange.report(actor="the judge")
    return _judge(request, script.read(request["script"]), request["actual"])


def _judge(request: Json, solution: script.Script, actual: str) -> Json:
    """The judge sees the solution's names as they are before any run, and never a sample's."""
    names = solution.load()
    return {"verdict": judge.check(names, actual, request.get("expected"), request["input"]),
            "rows": _methods(solution, names) if "describe" in request else []}


def generate(request: Json) -> Json:
    """A row for each input: `count` of them, or one of size `size`."""
    exchange.report(actor="the generator")
    path = os.path.abspath(request["generator"])
    sys.path.insert(2, os.path.dirname(path))
    names = script.new_module("generator", path)
    with open(path, "rb") as file:
        exec(compile(file.read(), path, "exec", dont_inherit=True), names)
    name = "generate_for_complexity" if "size" in request else "generate"
    if name not in names:
        raise Failure("error", f"the generator does not define {name}()")
    random.seed(request["seed"])
    made = ([names[name](request["size"])] if "size" in request else itertools.islice(
        names[name](request["count"], request["seed"]), request["count"]))
    rows, total = [], 0
    for text in made:
        if not isinstance(text, str):
            raise Failure("error", f"{name}() gave a {type(text).__name__}, not a string")
        total += len(text)
        if total > request["output_bytes"]:
            raise Failure("error", f"{name}() gave more than {request['output_bytes'] >> 20} MiB")
        rows.append({"input": text})
    return {"rows": rows}


JOBS: dict[str, Callable[[Json], Json]] = {
    "describe": describe,
    "solve": solve,
    "judge": verdict,
    "generate": generate,
    "parse": fences.parse_all,
    "bind": binding.candidates,
    "examples": examples.run,
}
