/* exported PdPractice */
/**
 * Fills the section "Practice" with the editor, its buttons and its results.
 * @param {HTMLElement} section @param {PdExercise} exercise @param {PdSettings} settings
 * @param {Record<string, string>} strings @param {(address: string) => Promise<any>} data loads a file
 */
function PdPractice(section, exercise, settings, strings, data) {
  const { element } = PdPage;
  const { task } = exercise;
  const name = section.dataset.draft ?? "";
  /** @type {PdText} */
  const text = (key, ...values) => (strings[key] ?? key).replace(/\{(\d)\}/g, (_, i) => String(values[i] ?? ""));
  /** @param {string} action @param {string} [kind] */
  const button = (action, kind = "") =>
    element("button", { class: `button ${kind}`, type: "button", "data-action": action }, text(action));

  const isPythonOffDisk = settings.copied && location.protocol === "file:";
  /** @type {PdLanguage[]} */
  const languages = settings.pyodide && !isPythonOffDisk ? ["python", "javascript"] : ["javascript"];
  const options = languages.map((it) => element("option", { value: it }, it === "python" ? "Python" : "JavaScript"));
  const choice = element("select", { class: "button", "aria-label": text("language") }, ...options);
  const box = element("div", { class: "practice-editor" });
  const warning = element("p", { class: "practice-warning", role: "alert" });
  const inputs = element("div", { class: "practice-inputs" });
  const runButtons = [
    ...(task.examples.length > 0 ? [button("run", "primary")] : []),
    ...(exercise.cases ? [button("run_all", task.examples.length > 0 ? "" : "primary")] : []),
  ];
  const stopButton = Object.assign(button("stop"), { hidden: true });
  const results = PdResults(exercise, text, languages.includes("python"));
  section
    .querySelector("[data-practice-closed]")
    ?.replaceWith(
      ...(isPythonOffDisk ? [element("p", { class: "quiet" }, text("python_on_disk"))] : []),
      element("div", { class: "practice-bar" }, choice, element("small", {}, text("keys")), button("reset")),
      box,
      warning,
      inputs,
      element("div", { class: "practice-bar" }, ...runButtons, stopButton, button("add_input")),
      results.view,
    );
  section.querySelector("[data-practice-transfer]")?.removeAttribute("hidden");

  const runner = PdRunner(exercise, settings, data);
  const editor = PdEditor(box, task, name, text, (saved) => {
    if (saved === warning.hasChildNodes()) warning.replaceChildren(...(saved ? [] : [text("not_saved")]));
  });
  let hadCases = false;

  /** @param {boolean} withCases */
  async function run(withCases) {
    if (!stopButton.hidden) return;
    hadCases = withCases;
    const opener = document.activeElement;
    const own = [...inputs.querySelectorAll("textarea")].map((it) => it.value.trim()).filter(Boolean);
    const setRunning = (/** @type {boolean} */ isRunning) => {
      for (const it of runButtons) it.ariaDisabled = String(isRunning);
      choice.disabled = isRunning;
      stopButton.hidden = !isRunning;
    };
    setRunning(true);
    await runner.run({ language: editor.language(), code: editor.code(), inputs: own, withCases }, (report) => {
      results.show(report);
      if (report.isOver) editor.mark([...report.examples, ...report.own, ...report.cases]);
    });
    if (document.activeElement === stopButton || !opener?.isConnected) runButtons[0]?.focus();
    setRunning(false);
  }

  function addInput() {
    const sample = PdOwnInput.sample(task);
    const rows = String(Math.max(2, sample.split("\n").length));
    const field = element("textarea", { rows, spellcheck: "false", autocapitalize: "off" }, sample);
    inputs.append(element("div", {}, element("label", {}, text("your_input"), field), button("remove_input")));
    field.focus();
  }

  /** @type {Record<string, (clicked: HTMLElement) => unknown>} */
  const actions = {
    run: () => run(false),
    run_all: () => run(true),
    stop: runner.stop,
    reset: () => (editor.reset(), PdPage.announce(text("was_reset"))),
    add_input: addInput,
    remove_input: (clicked) => (clicked.parentElement?.remove(), runButtons[0]?.focus()),
    ask_judge: () => (runner.allowPython(), run(hadCases)),
    mark_solved(clicked) {
      const fault = PdProgress.update([[exercise.problem, "solved"]]);
      if (fault) PdPage.warn(PdPage.text(fault));
      Object.assign(clicked, { textContent: PdPage.text("status_solved"), ariaDisabled: "true" });
    },
  };
  PdPage.onClick(".practice [data-action]", (clicked) => actions[clicked.dataset.action ?? ""]?.(clicked));
  PdPage.onClick(".practice [data-line]", (clicked) => editor.goTo(Number(clicked.dataset.line)));
  editor.onRun(() => run(task.examples.length === 0));
  choice.addEventListener("change", () => {
    editor.use(/** @type {PdLanguage} */ (choice.value));
    PdPreferences.set("practice-language", choice.value);
    results.clear();
  });

  // A language with a draft comes first, and then the one that the reader last chose here or in a set of tabs.
  const preferred = PdPreferences.get("practice-language") ?? PdPreferences.get("code-language");
  const rank = (/** @type {PdLanguage} */ it) => 2 * Number(PdDrafts.get(name, it) !== null) + Number(it === preferred);
  const [first = "javascript"] = languages.toSorted((a, b) => rank(b) - rank(a));
  choice.value = first;
  editor.use(first);
  editor.focus();
}
