/* exported PdCases */
/** Runs the reader's code on one of the cases or generated inputs of the problem's script, and judges it. */
const PdCases = (() => {
  const { list, read, write } = PdValues;
  const { same } = PdComparison.within("1e-5", "1e-9");

  /** Has solve() run, and its output judged. @param {PdRuntime} python @param {PdRequest} request @param {PdCase} given */
  async function solve(python, request, { input, expected }) {
    const reply = await python.ask({ ...request, input, expected, judged: true });
    const ruling = PdJudges.ofOutput(reply, expected);
    return { ...ruling, result: reply.output?.trim() || undefined, printed: reply.printed };
  }

  /** Whether a call did what the solution's did. @param {PdCase["calls"][number]} call @param {PdReturned} got */
  function agreement(call, got) {
    const [results, after] = [list(call.results), list(call.after)];
    // What a method returns is ignored where the solution's returns nothing.
    const isVoid = results.length > 1 || after.length > 0;
    const own = got.results.map((it, i) => (results[i] === null && (isVoid || write(it) === "[]") ? null : it));
    const argumentsAgree = after.every((it, i) => it === null || same(it, got.arguments[i]));
    return { results, own, after, argumentsAgree, isSame: argumentsAgree && same(results, own) };
  }

  /**
   * Without Python, the results are compared with the solution's, by the rules for examples.
   * @param {PdAttempt} attempt @param {ReturnType<typeof agreement>} call @param {PdValue[]} after the reader's arguments
   * @returns {Partial<PdRow> & PdRuling}
   */
  function compare(attempt, call, after) {
    const isInPlace = call.after.length > 0 && call.results.every((it) => it === null);
    /** @param {PdValue[]} values */
    const whole = (values) => (values.length === 1 || isInPlace ? (values[0] ?? null) : values);
    const [want, got] = isInPlace ? [whole(call.after), whole(after)] : [whole(call.results), whole(call.own)];
    const expected = { value: want, rules: PdJudges.rules(attempt.exercise), explanation: "", input: [] };
    const isNodes = attempt.exercise.task.examples.some((it) => it.nodes && it.reading !== "either");
    const form = call.results.length > 1 ? "results" : isNodes ? "nodes" : "plain";
    /** @type {PdRuling} */
    let ruling = PdJudges.unasked(PdChecker.check(expected, [{ value: got, form }]), attempt);
    if (ruling.outcome === "pass" && !isInPlace && !call.argumentsAgree)
      ruling = { outcome: "doubt", why: "needs_judge" };
    return { ...ruling, expected: write(want), result: write(got) };
  }

  /**
   * JavaScript is given the calls that solve() made on the solution, as SolveBridge.java gives them.
   * @param {PdAttempt} attempt @param {PdCase} given @returns {Promise<Partial<PdRow> & PdRuling>}
   */
  async function bridge(attempt, given) {
    if (given.calls.length === 0) return { outcome: "unproved", why: "python_only", last: !given.generated };
    let printed = "";
    const runs = [];
    for (const call of given.calls) {
      const reply = await attempt.runtime.ask(PdAnswers.request(attempt, { call }));
      const got = PdAnswers.returned(reply);
      printed += reply.printed;
      if (!got) return { ...PdAnswers.failure(reply), printed };
      // The reader may choose any encoding, so only the decoder's result is compared.
      for (const [i, it] of call.calls.entries()) {
        if (it.types[0] === "previous") got.results[i - 1] = list(call.results)[i - 1] ?? null;
      }
      runs.push({ got, call: agreement(call, got) });
    }
    const other = runs.filter((it) => !it.call.isSame);
    if (other.length === 0) return { outcome: "pass" };
    const python = await attempt.python();
    if (!python) return { ...PdChecker.worst(other.map((it) => compare(attempt, it.call, it.got.arguments))), printed };
    const answers = PdAnswers.forSolve(runs.map((it) => it.got));
    return {
      ...(await solve(python, { job: "solve", script: attempt.exercise.script?.path, answers }, given)),
      printed,
    };
  }

  /**
   * Excuses a failure on a generated input, which may be too large or have several answers.
   * @param {PdRow} row @param {PdCase} given @returns {PdRow}
   */
  function excused(row, given) {
    const [want, got] = [read(row.expected ?? ""), read(row.result ?? "")];
    const isRounded = row.why === undefined && row.expected?.includes(".") && want !== undefined && same(want, got);
    if (["timeout", "memory", "stack"].includes(row.why ?? ""))
      return { ...row, outcome: "unproved", why: "too_large" };
    const differs = ["fail", "doubt"].includes(row.outcome) && (given.mayDiffer || isRounded);
    return differs || (row.outcome === "unproved" && !row.last) ? { ...row, outcome: "skipped" } : row;
  }

  /** @param {PdAttempt} attempt @param {PdCase} given @returns {Promise<PdRow>} */
  async function run(attempt, given) {
    const found =
      attempt.language === "python"
        ? await solve(attempt.runtime, PdAnswers.request(attempt, { job: "solve" }), given)
        : await bridge(attempt, given);
    const row = { input: given.input.trim(), expected: (given.expected ?? given.shown).trim(), ...found };
    return given.generated ? excused(row, given) : row;
  }

  return { run };
})();
