"""What Java can ask for. Each job takes the request and returns what it adds to the reply."""
import contextlib
import io
import os
import random
import sys
import time
from typing import Callable

from . import binding, calls, claims, exchange, fences, judge, limits, meter, script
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
             "line": solution.line_of(entry["class"]),
             "code": f"{entry['class']}.{entry.get('method')}", "fields": " ".join(entry)}
            for key, entry in (script.table(names) or {"default": {"class": "Solution"}}).items()]


def solve(request: Json) -> Json:
    """Runs a solution on one input, with a sample in place of its class if there is one."""
    pid = os.getpid()
    facts: Json = {}
    _run(request, script.read(request["script"]), facts)
    return _judge(request) if request["judged"] and os.getpid() == pid else {"rows": [facts]}


def _run(request: Json, solution: script.Script, facts: Json) -> None:
    os.environ["SOLUTION_METHOD"] = request["method"]
    sys.argv = [solution.path]
    pid = os.getpid()
    names = script.new_module("__main__", solution.path)
    exchange.listen()
    start = time.perf_counter_ns()
    try:
        with script.UntilExit():
            exec(solution.definitions, names)
            if "fences" in request:
                exchange.mute()
                binding.substitute(request, names)
                exchange.listen()
            elif "replaces" in request:
                calls.bridge(request, names, facts)
            elif "force" in request:
                binding.select(request, names)
            with meter.chosen(request, names, facts):
                start = time.perf_counter_ns()
                exec(solution.entry, names)
    finally:
        nanos = time.perf_counter_ns() - start
        exchange.flush(*[value for value in names.values() if type(value) in WRITERS])
        exchange.mute()
        sys.stdout = sys.stderr  # The code may have closed it.
        if os.getpid() == pid:
            exchange.report(nanos=nanos, actor="the judge")
            if "fences" in request and request["input"] and exchange.is_input_unread():
                exchange.report(reached=False)


def solve_each(request: Json) -> Json:
    """Runs on many inputs in one process, with a row for each. See Solver.attemptEach."""
    solution = script.read(request["script"])
    rows: list[Json] = []
    for job in ({**request, **own} for own in request["each"]):
        if sum("slow" in row for row in rows) >= request["most_slow"]:
            break
        row: Json = {}
        rows.append(row)
        exchange.start_over(job["input"])
        with contextlib.suppress(BaseException), limits.processor_time(request["seconds"], row):
            _run(job, solution, row)
            row["output"] = exchange.output()[:request["longest"]]
            if request["judged"]:
                judge.ask(solution.load(), row["output"], job.get("expected"), job["input"])
                row["accepted"] = True
    return {"rows": rows}


def _judge(request: Json) -> Json:
    """The judge sees the solution's names as they are before any run, and never a sample's."""
    names = (solution := script.read(request["script"])).load()
    reply: Json = {"rows": _methods(solution, names)} if "describe" in request else {}
    if (mode := judge.mode_of(names)) != "judge":
        return {**reply, "compare": mode}
    actual = request["actual"] if "actual" in request else exchange.output()
    judge.ask(names, actual, request.get("expected"), request["input"])
    return reply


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
    with limits.processor_time(request["seconds"], {}):
        made = iter([names[name](request["size"])] if "size" in request
                    else names[name](request["count"], request["seed"]))
    total = 0
    for _ in range(request.get("count", 1)):
        with limits.processor_time(request["seconds"], {}):
            if (text := next(made, made)) is made:
                break
        if not isinstance(text, str):
            raise Failure("error", f"{name}() gave a {type(text).__name__}, not a string")
        if (total := total + len(text)) > request["output_bytes"]:
            raise Failure("error", f"{name}() gave more than {request['output_bytes'] >> 20} MiB")
        exchange.report(row={"input": text})  # Sent now, in case the next one hangs.
    return {}


JOBS: dict[str, Callable[[Json], Json]] = {
    "describe": describe,
    "targets": binding.describe_targets,
    "solve": solve,
    "solve_each": solve_each,
    "judge": _judge,
    "generate": generate,
    "parse": fences.check_all,
    "claims": claims.check,
    "call": calls.call,
}
