/* exported PdResults */
/** @typedef {(key: string, ...values: (string | number)[]) => string} PdText */

/**
 * Shows a run's report. All that came from the reader's code is put in as text.
 * @param {PdExercise} exercise @param {PdText} text @param {boolean} hasPython
 */
function PdResults(exercise, text, hasPython) {
  const MOST_SHOWN = 10_000;
  const { element } = PdPage;
  const status = element("p", { class: "practice-status", role: "status" });
  const offers = element("span", { class: "practice-offers" });
  const list = element("div", { class: "practice-rows" });
  const view = element(
    "div",
    { class: "practice-results" },
    element("div", { class: "practice-verdict" }, status, offers),
    list,
  );
  /** @type {WeakMap<PdRow, HTMLElement>} */
  const made = new WeakMap();

  /** @param {string} key @param {string | undefined} value */
  function field(key, value) {
    if (!value) return [];
    const shown = value.length > MOST_SHOWN ? `${value.slice(0, MOST_SHOWN)}\n${text("cut")}` : value;
    // Text that may scroll must be within the keyboard's reach.
    const isLong = shown.length > 150 || shown.split("\n").length > 5;
    const sample = element("samp", isLong ? { class: "long", tabindex: "0" } : {}, shown);
    return [element("dt", {}, text(key)), element("dd", { "data-field": key }, sample)];
  }

  /** @param {PdRow} row */
  function reason({ why, detail = "", line }) {
    if (!why) return [];
    const key = why === "needs_judge" && !hasPython ? "no_judge" : `why_${why}`;
    const place = line ? [element("button", { type: "button", "data-line": `${line}` }, text("line", line)), " "] : [];
    return [element("p", { class: "practice-reason" }, ...place, text(key, detail).trim())];
  }

  /** @param {PdRow} row @param {string} title @param {string} [expected] the key of that field's name */
  function rowOf(row, title, expected = "expected") {
    const summary = element("summary", {}, title, " ", element("small", {}, text(row.outcome)));
    const fields = [
      field("input", row.input),
      field(expected, row.expected),
      field("result", row.result),
      field("printed", row.printed),
    ];
    const details =
      made.get(row) ??
      element(
        "details",
        { class: "spoiler", "data-outcome": row.outcome, open: "" },
        summary,
        ...reason(row),
        element("dl", {}, ...fields.flat()),
      );
    made.set(row, details);
    return details;
  }

  /** @param {PdReport} report @returns {{outcome: string, message: string}} */
  function verdict({ examples, own, cases, total, state, isOver }) {
    if (state === "running" && total > 0)
      return { outcome: "", message: text("running_case", cases.length + 1, total) };
    if (state) return { outcome: isOver ? state : "", message: text(state) };
    // If cases were run, examples that did not pass are left out of the verdict, as in `site test`.
    const counted = total > 0 ? examples.filter((it) => it.outcome === "pass") : examples;
    const judged = [...counted, ...cases].filter((it) => it.outcome !== "skipped");
    const { outcome } = PdChecker.worst(judged.length > 0 ? judged : own);
    const passed = judged.filter((it) => it.outcome === "pass").length;
    const count = total > 0 ? judged.length + total - cases.length : exercise.task.examples.length;
    if (judged.length === 0)
      return { outcome: own.length > 0 ? outcome : "unproved", message: text(own.length > 0 ? outcome : "unproved") };
    return { outcome, message: text(total > 0 ? "verdict_cases" : "verdict_examples", text(outcome), passed, count) };
  }

  /** @param {PdReport} report @param {string} outcome */
  function offered({ examples, cases, total }, outcome) {
    /** @param {string} action */
    const button = (action) =>
      element("button", { class: "button", type: "button", "data-action": action }, text(action));
    if (hasPython && [...examples, ...cases].some((it) => it.why === "needs_judge")) return [button("ask_judge")];
    if (exercise.cases && total === 0 && ["pass", "doubt", "unproved"].includes(outcome)) return [text("more_cases")];
    if (outcome !== "pass") return [];
    return exercise.problem && PdProgress.status(exercise.problem) !== "solved" ? [button("mark_solved")] : [];
  }

  /** @param {PdReport} report */
  function show(report) {
    const { outcome, message } = verdict(report);
    view.dataset.outcome = outcome;
    // A screen reader is told the end of a run, and not each case.
    status.ariaBusy = report.total > 0 && !report.isOver ? "true" : null;
    if (status.textContent !== message) status.replaceChildren(message);
    offers.replaceChildren(...(report.isOver ? offered(report, outcome) : []));
    const worst = /** @type {PdRow} */ (PdChecker.worst(report.cases));
    const isShown = report.isOver && !["pass", "skipped"].includes(worst.outcome);
    const rows = [
      ...(isShown ? [rowOf(worst, text("case", report.cases.indexOf(worst) + 1))] : []),
      ...report.examples.map((it, i) => rowOf(it, text("example", i + 1))),
      ...report.own.map((it, i) => rowOf(it, text("own_input", i + 1), "reference")),
    ];
    if (rows.length !== list.children.length || rows.some((it, i) => it !== list.children[i]))
      list.replaceChildren(...rows);
  }

  function clear() {
    delete view.dataset.outcome;
    for (const part of [status, offers, list]) part.replaceChildren();
  }

  return { view, show, clear };
}
