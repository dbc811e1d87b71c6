/* exported PdExamples */
/** Runs the reader's code on an example, and judges it. */
const PdExamples = (() => {
  const { list, read, write } = PdValues;
  /** Code that has one of these words is called several times. */
  const MAY_BE_RANDOM = /rand|shuffle|\bchoices?\(|\bsample\(|uniform/i;
  const SEEDS = 6;

  /**
   * @param {PdAttempt} attempt @param {PdExample} example @param {PdReturned[]} runs @param {PdAnswer[]} answers
   * @returns {Promise<PdRuling>}
   */
  async function rule(attempt, example, runs, answers) {
    const { task, script } = attempt.exercise;
    const value = read(example.expected) ?? null;
    const rules = { ...PdJudges.rules(attempt.exercise), order: example.order };
    const ruling = PdChecker.check(
      { value, rules, explanation: example.explanation, input: list(example.values) },
      answers,
    );
    const isAsShown = answers.every((it) => PdComparison.exact.same(value, it.value));
    const hasJudge = task.judge || script?.mode === "judge";
    if (isAsShown || !(hasJudge || (script && ruling.outcome !== "pass"))) return ruling;
    const python = await attempt.python();
    if (!python) return PdJudges.unasked(ruling, attempt);
    if (task.judge) return PdJudges.author(python, task.judge, example, answers);
    const own = await PdJudges.solution(python, script?.path ?? "", example, runs);
    // Without a judge, solve() may still put the answer in order before it prints it.
    return own && (hasJudge || own.outcome === "pass") ? own : ruling;
  }

  /**
   * Whether the problem's own solution gives these answers too, so that the example may be what is wrong.
   * @param {PdAttempt} attempt @param {PdExample} example @param {PdAnswer[]} answers
   */
  async function solutionGives(attempt, example, answers) {
    const script = attempt.exercise.script?.path;
    const reply = script && (await (await attempt.python())?.ask({ job: "call", script, call: example.call, seed: 1 }));
    const got = reply && PdAnswers.returned(reply);
    return got && answers.every((it) => PdComparison.exact.same(PdAnswers.of(example, got, attempt).value, it.value));
  }

  /** @param {PdAttempt} attempt @param {PdExample} example @returns {Promise<PdRow>} */
  async function run(attempt, example) {
    const row = { input: example.input, expected: example.output, printed: "" };
    const bare = attempt.code.replace(attempt.language === "python" ? /#.*|"""[^]*?"""/g : /\/\/.*|\/\*[^]*?\*\//g, "");
    const runs = [];
    for (let seed = 1; seed <= (MAY_BE_RANDOM.test(bare) ? SEEDS : 1); seed++) {
      const reply = await attempt.runtime.ask(PdAnswers.request(attempt, { call: example.call, seed }));
      const got = PdAnswers.returned(reply);
      if (seed === 1 || !got) row.printed = reply.printed;
      if (!got) return { ...row, ...PdAnswers.failure(reply) };
      runs.push(got);
    }
    const answers = runs.map((it) => PdAnswers.of(example, it, attempt));
    const results = answers.map((it) => write(it.form === "nodes" ? PdChecker.asNodes(it.value) : it.value));
    const result = results.find((it) => it !== example.expected) ?? example.expected;
    const ruling = await rule(attempt, example, runs, answers);
    if (ruling.outcome === "fail" && (await solutionGives(attempt, example, answers))) {
      return { ...row, result, outcome: "doubt", why: "example" };
    }
    // The example may show the encoder's output and not the round trip's. If those two differ, the result is unproved.
    const [encoded, decoded] = example.reading === "results" ? [] : (runs[0]?.results ?? []);
    const mayShowTheCode = ruling.outcome === "pass" && typeof decoded === "string" && decoded !== encoded;
    return { ...row, result, ...(mayShowTheCode ? { outcome: "unproved", why: "round_trip" } : ruling) };
  }

  return { run };
})();
