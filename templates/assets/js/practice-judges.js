/* exported PdJudges */
/** Asks a problem's own judges, which are in Python: the author's `judge`, and the solution script. */
const PdJudges = (() => {
  const { items, list, read, write } = PdValues;

  /** @param {PdReply} reply of a job "solve" @param {string | null} expected @returns {PdRuling} */
  function ofOutput(reply, expected) {
    if (reply.verdict || reply.cause) return PdAnswers.failure(reply);
    const isRight =
      reply.compare === "judge" || PdChecker.acceptsOutput(reply.compare ?? "", expected ?? "", reply.output ?? "");
    return { outcome: isRight ? "pass" : "fail" };
  }

  /** @param {PdRuntime} python @param {string} code @param {PdExample} example @param {PdAnswer[]} answers @returns {Promise<PdRuling>} */
  async function author(python, code, example, answers) {
    for (const answer of new Set(answers.map((it) => write(it.value)))) {
      const values = [answer, example.expected, ...list(example.values).map(write)];
      const invocation = { method: "judge", arguments: `[${values}]`, types: values.map(() => "") };
      const call = { new: { method: "", arguments: "[]", types: [] }, calls: [invocation] };
      const reply = await python.ask({ job: "call", code, owner: "", members: ["judge"], call, seed: 1 });
      const accepted = PdAnswers.returned(reply)?.results[0];
      if (typeof accepted !== "boolean") return { outcome: "unproved", why: "judge_failed", detail: reply.message };
      if (!accepted) return { outcome: "fail", why: "rejected" };
    }
    return { outcome: "pass" };
  }

  /** What a call would have returned if it gave the example's own output. @param {PdExample} example @returns {PdReturned} */
  function asShown(example) {
    const expected = read(example.expected) ?? null;
    if (example.reading === "results") return { results: items(expected).slice(1), arguments: [] };
    if (example.reading === "argument") return { results: [null], arguments: [expected] };
    return { results: [expected], arguments: [] };
  }

  /**
   * Gives solve() an example as its input, one JSON value on each line, and the reader's results as its class's.
   * @param {PdRuntime} python @param {string} script @param {PdExample} example @param {PdReturned[]} runs
   * @returns {Promise<PdRuling | undefined>} nothing unless solve() then makes the example's very calls
   */
  async function solution(python, script, example, runs) {
    if (["prefix", "node"].includes(example.reading)) return undefined;
    const { calls } = example.call;
    const values = list(example.reading === "results" ? example.values : (calls[0]?.arguments ?? ""));
    const job = { job: /** @type {const} */ ("solve"), script, input: `${values.map(write).join("\n")}\n` };
    const answers = PdAnswers.forSolve([asShown(example)]);
    const shown = await python.ask({ ...job, answers, judged: false });
    const made = shown.calls?.map((it) => list(it).slice(1));
    if (
      !PdComparison.exact.same(
        calls.map((it) => list(it.arguments)),
        made,
      )
    )
      return undefined;
    const expected = shown.output ?? "";
    const ask = async (/** @type {string} */ given) =>
      ofOutput(await python.ask({ ...job, answers: given, expected, judged: true }), expected);
    if ((await ask(answers)).outcome !== "pass") return undefined;
    const rulings = [];
    for (const given of new Set(runs.map((it) => PdAnswers.forSolve([it])))) rulings.push(await ask(given));
    return rulings.every((it) => ["pass", "fail"].includes(it.outcome)) ? PdChecker.worst(rulings) : undefined;
  }

  /**
   * A ruling that the problem's judge might overturn, when it cannot be asked.
   * @param {PdRuling} ruling @param {PdAttempt} attempt @returns {PdRuling}
   */
  function unasked(ruling, { exercise: { task, script } }) {
    const isStated = !["", "several"].includes(task.rules.answers);
    const mayOverturn = task.judge || (script?.mode === "judge" && !isStated);
    return mayOverturn && ruling.outcome !== "pass" ? { outcome: "doubt", why: "needs_judge" } : ruling;
  }

  /**
   * The rules of a problem. A COMPARE_MODE of sorted or set allows any outer order.
   * @param {PdExercise} exercise @returns {PdRules}
   */
  function rules({ task, script }) {
    const isFree = ["sorted", "set"].includes(script?.mode ?? "");
    return { ...task.rules, answers: task.rules.answers || (isFree ? "any-outer-order" : "") };
  }

  return { ofOutput, author, solution, unasked, rules };
})();
