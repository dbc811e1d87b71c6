"""What Java can ask for. Each job takes the request and returns what it adds to the reply."""
import contextlib
import itertools
import os
import random
import sys
import time
from typing import Callable

from . import binding, examples, exchange, fences, judge, meter, script
from .exchange import Failure, Json


def describe(request: Json) -> Json:
    """A row for each method of a solution."""
    exchange.report(actor="loading the solution")
    solution = script.read(request["script"])
    names = solution.load()
    mode = judge.mode_of(names)
    return {"rows": [
        {"key": key, "mode": mode, "complexity": entry.get("complexity") or "",
         "line": solution.class_lines.get(entry.get("class", ""), 1)}
        for key, entry in (script.table(names) or {"default": {"class": "Solution"}}).items()]}


def solve(request: Json) -> Json:
    """Runs a solution on one input, with a sample in place of its class if there is one."""
    solution = script.read(request["script"])
    os.environ["SOLUTION_METHOD"] = request["method"]
    sys.argv = [solution.path]
    facts: Json = {}
    pid = os.getpid()
    names = solution.module("__main__")
    exchange.listen()
    start = time.perf_counter()
    try:
        with contextlib.ExitStack() as meters, script.as_program():
            exec(solution.definitions, names)
            if "fences" in request:
                exchange.mute()
                binding.substitute(request, names)
                exchange.listen()
            measure = request.get("measure")
            if measure == "method":
                entry = script.table(names).get(request["method"], {})
                owner = names.get(entry.get("class", ""))
                meters.enter_context(meter.method_time(owner, entry.get("method") or "", facts))
            elif measure:
                meters.enter_context(meter.memory(facts, measure == "trace"))
            start = time.perf_counter()
            exec(solution.entry, names)
    finally:
        millis = 1000 * (time.perf_counter() - start)
        ignored = "fences" in request and request["input"] and exchange.is_input_unread()
        exchange.mute()
        if os.getpid() == pid:
            exchange.report(millis=millis, **({"reached": False} if ignored else {}))
    if measure or not request["judged"] or os.getpid() != pid:
        return {"rows": [facts]}
    return verdict({**request, "actual": exchange.read(exchange.STDOUT, request["output_bytes"])})


def verdict(request: Json) -> Json:
    """Judges an output, with the solution's names as they are before any run."""
    names = script.read(request["script"]).load()
    return {"verdict": judge.check(
        names, request["actual"], request.get("expected"), request["input"])}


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
