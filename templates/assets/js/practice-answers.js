/* exported PdAnswers */
/** @typedef {{results: PdValue[], arguments: PdValue[]}} PdReturned */

/** Reads a worker's reply: as an answer in the form of its example, or as a failure. */
const PdAnswers = (() => {
  const { items, read, write } = PdValues;
  /** The causes that say nothing of whether the code is right, as Blame.java lists them. */
  const NOBODYS = "fragment no_input no_file not_installed too_old unfit unsupported driver".split(" ");
  /** The causes for which the page has its own message. Each ends the run. */
  const WORDED = "timeout flood memory stack no_entry".split(" ");

  /** @param {PdReply} reply @returns {PdReturned | undefined} */
  function returned(reply) {
    const both = read(reply.returned ?? "");
    if (!(both instanceof Map)) return undefined;
    return { results: items(both.get("results")), arguments: items(both.get("arguments")) };
  }

  /** @param {PdReply} reply that has no result @returns {PdRuling} */
  function failure(reply) {
    const frames = reply.frames?.filter(([file]) => file.startsWith("<sample ")) ?? [];
    const line = reply.line || frames.findLast(([file]) => file === frames[0]?.[0])?.[1];
    const cause = reply.cause ?? (reply.verdict === "error" ? "thrown" : "unsupported");
    if (reply.verdict === "fail") return { outcome: "fail", why: "rejected", detail: reply.rows?.[0]?.rejected };
    if (WORDED.includes(cause)) {
      return { outcome: cause === "timeout" ? cause : "error", why: cause, detail: reply.message, line, last: true };
    }
    const outcome = NOBODYS.includes(cause) ? "unproved" : cause === "assertion" ? "fail" : "error";
    const last = reply.broken || ["compile", "fragment", "exhausted"].includes(cause);
    return { outcome, why: reply.message ? "message" : "not_plain", detail: reply.message, line, last };
  }

  /**
   * For a method that declares no result: its result, or the argument that it changes.
   * @param {PdExample} example @param {PdReturned} got @param {PdAttempt} attempt @returns {PdAnswer}
   */
  function either(example, got, { code, exercise }) {
    const [expected, result, argument] = [read(example.expected) ?? null, got.results.at(-1) ?? null, got.arguments[0]];
    const isEmpty = expected === null || write(expected) === "[]";
    const hasGaps = [...items(result), ...items(expected)].includes(null);
    const form =
      (example.nodes || code.includes("Node")) && (isEmpty || result === null || hasGaps) ? "nodes" : "plain";
    if (!Array.isArray(argument) || !Array.isArray(expected) || (result === null && isEmpty && form === "nodes")) {
      return { value: result, form };
    }
    const { answerIn } = exercise.task.rules;
    const inPlace = answerIn === "argument" || (answerIn === "unsaid" && result === null);
    return inPlace ? { value: argument, other: result, form } : { value: result, other: argument, form };
  }

  /** @param {PdExample} example @param {PdReturned} got @param {PdAttempt} attempt @returns {PdAnswer} */
  function of(example, got, attempt) {
    const [expected, result] = [items(read(example.expected)), got.results.at(-1) ?? null];
    const form = example.nodes ? "nodes" : "plain";
    if (example.nodeLists && items(result).includes(null) && expected.some(Array.isArray) && !example.ignored.length) {
      // In a list of linked lists or trees, an empty one is written as an empty list.
      return { value: items(result).map(PdChecker.asNodes), form: "plain" };
    }
    switch (example.reading) {
      case "results": {
        const results = got.results.map((it, i) => (example.ignored[i + 1] ? null : it));
        return { value: [expected[0] ?? null, ...results], form: "results" };
      }
      case "prefix": {
        const count = PdValues.isNumber(result) ? Math.max(0, Number(result.digits)) : Infinity;
        return { value: [result, items(got.arguments[example.changed]).slice(0, count)], form: "results" };
      }
      case "argument": {
        const given = PdValues.list(example.call.calls[0]?.arguments ?? "");
        const other = got.arguments.find((it, i) => Array.isArray(given[i]) && write(given[i]) !== write(it));
        return { value: got.arguments[0] ?? result, other, form };
      }
      case "node":
        return { value: items(result)[0] ?? result, form: "plain" };
      case "either":
        return either(example, got, attempt);
      default:
        return { value: result, form };
    }
  }

  /** What the harness replies to solve(): an answer for each invocation. @param {PdReturned[]} calls */
  function forSolve(calls) {
    const answers = calls.flatMap(({ results, arguments: after }) =>
      results.map((it, i) => `{"result":${write(it)},"arguments":${write(i === results.length - 1 ? after : [])}}`),
    );
    return `[${answers}]`;
  }

  /** The request that runs the reader's code. @param {PdAttempt} attempt @param {Partial<PdRequest>} job */
  function request({ exercise: { task, script }, code }, job) {
    const members = task.members.map((it) => it.name).filter(Boolean);
    const { owner, design } = task;
    return /** @type {PdRequest} */ ({
      job: "call",
      seed: 1,
      script: script?.path,
      code,
      owner,
      design,
      members,
      ...job,
    });
  }

  return { returned, failure, of, forSolve, request };
})();
