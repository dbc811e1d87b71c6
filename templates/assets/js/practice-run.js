/* exported PdRunner */
/**
 * @typedef {object} PdReport what a run has found so far
 * @property {PdRow[]} examples
 * @property {PdRow[]} own for the reader's inputs
 * @property {PdRow[]} cases
 * @property {number} total how many cases are to be run
 * @property {string} [state] the key of the string that says what is going on, or what ended the run early
 * @property {boolean} [isOver]
 */

/**
 * Takes the reader's code through the examples, the reader's own inputs and the further cases.
 * @param {PdExercise} exercise @param {PdSettings} settings @param {(address: string) => Promise<any>} data loads a file
 */
function PdRunner(exercise, settings, data) {
  const runtimes = { python: PdPython(exercise, settings, data), javascript: PdJavaScript(exercise, settings, data) };
  /** @type {PdCase[] | undefined} */
  let cases;
  /** Pyodide is loaded from another host only after the reader has chosen to run Python. */
  let mayLoadPython = settings.copied;
  let isStopped = false;

  /** @param {PdRuling} row */
  const hasFailed = (row) => ["fail", "error", "timeout"].includes(row.outcome);

  /** @param {string} code */
  const essence = (code) => code.replace(/#.*|\/\/.*|\/\*[^]*?\*\/|\s/g, "");

  /**
   * @param {PdAttempt} attempt @param {string[]} inputs @param {boolean} withCases
   * @param {PdReport} report @param {() => void} advance shows the report, or throws if the reader has stopped the run
   */
  async function fill(attempt, inputs, withCases, report, advance) {
    const steps = [
      ...exercise.task.examples.map((it) => ({ rows: report.examples, run: () => PdExamples.run(attempt, it) })),
      ...inputs.map((it) => ({ rows: report.own, run: () => PdOwnInput.run(attempt, it) })),
    ];
    for (const { rows, run: step } of steps) {
      advance();
      rows.push(await step());
      if (rows.at(-1)?.last) return;
    }
    if (!withCases || !exercise.cases || report.examples.some(hasFailed)) return;
    cases ??= await data(exercise.cases);
    report.total = cases?.length ?? 0;
    for (const given of cases ?? []) {
      advance();
      const row = await PdCases.run(attempt, given);
      report.cases.push(row);
      if (row.last || hasFailed(row)) return;
    }
  }

  /**
   * @param {{language: PdLanguage, code: string, inputs: string[], withCases: boolean}} wanted
   * @param {(report: PdReport) => void} show is called as the report grows, and last when it is over
   */
  async function run({ language, code, inputs, withCases }, show) {
    /** @type {PdReport} */
    const report = { examples: [], own: [], cases: [], total: 0 };
    const advance = (state = "running") => {
      if (isStopped) throw new PdHalt("stopped");
      show(Object.assign(report, { state }));
    };
    let hasPythonFailed = false;
    async function python() {
      if (!mayLoadPython || hasPythonFailed) return undefined;
      advance("loading_python");
      await runtimes.python.prepare("").catch(() => (hasPythonFailed = true));
      advance();
      return hasPythonFailed ? undefined : runtimes.python;
    }
    isStopped = false;
    mayLoadPython ||= language === "python";
    try {
      if (essence(code) === essence(exercise.task[language])) throw new PdHalt("placeholder");
      advance(language === "python" ? "loading_python" : "running");
      await runtimes[language].prepare(code);
      await fill({ exercise, language, code, runtime: runtimes[language], python }, inputs, withCases, report, advance);
      report.state = hasPythonFailed ? "python_failed" : undefined;
    } catch (error) {
      report.state = error instanceof PdHalt ? error.message : "load_failed";
    }
    show({ ...report, isOver: true });
  }

  function stop() {
    isStopped = true;
    for (const runtime of Object.values(runtimes)) runtime.stop();
  }

  return { run, stop, allowPython: () => (mayLoadPython = true) };
}
