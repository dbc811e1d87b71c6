/* exported PdEditor */
/**
 * The editor, which holds one text for each language and saves each as a draft.
 * @param {HTMLElement} box @param {PdTask} task @param {string} name that of the drafts
 * @param {PdText} text @param {(saved: boolean) => void} onSave
 */
function PdEditor(box, task, name, text, onSave) {
  ace.config.set("basePath", PdPage.url("assets/theme/ace/"));
  const editor = ace.edit(box, {
    theme: { cssClass: "ace-practice", cssText: "" },
    minLines: 12,
    maxLines: 30,
    showPrintMargin: false,
    showFoldWidgets: false,
    enableKeyboardAccessibility: true,
  });
  editor.renderer.setScrollMargin(8, 8);
  // These need files that the site does not publish, or keys that the page and the browser use.
  editor.commands.removeCommands(["showSettingsMenu", "openCommandPallete", "gotoline", "findnext"]);
  editor.renderer.scroller.setAttribute("aria-label", text("editor_about"));
  editor.renderer.scroller.removeAttribute("aria-roledescription");
  editor.textInput.getElement().setAttribute("aria-label", text("editor"));
  // The results name each error's line, so the gutter need not be a stop for the keyboard.
  Object.assign(editor.renderer.$gutter, { tabIndex: -1, ariaHidden: "true" });

  /** @type {Partial<Record<PdLanguage, any>>} */
  const sessions = {};
  /** @type {PdLanguage} */
  let language = "python";
  let isFollowing = false;

  /** @param {PdLanguage} own */
  function sessionOf(own) {
    const session = ace.createEditSession(PdDrafts.get(name, own) ?? task[own]);
    session.setOptions({ useWorker: false, mode: `ace/mode/${own}`, tabSize: 4, newLineMode: "unix" });
    session.on("change", () => {
      session.clearAnnotations();
      const code = session.getValue();
      if (!isFollowing) onSave(PdDrafts.set(name, own, code === task[own] || !code ? null : code));
    });
    // The cursor starts where the first body goes.
    const row = session
      .getValue()
      .split("\n")
      .findIndex((/** @type {string} */ line) => /^ +(?:pass)?$/.test(line));
    if (row >= 0) session.selection.setRange(new ace.Range(row, session.getLine(row).search(/\S|$/), row, Infinity));
    return session;
  }

  /** Takes in the drafts that another tab or an imported file has stored. */
  function follow() {
    isFollowing = true;
    for (const [own, session] of Object.entries(sessions)) {
      const stored = PdDrafts.get(name, own);
      if (stored !== null && stored !== session.getValue()) session.doc.setValue(stored);
    }
    isFollowing = false;
  }
  const keys = ["python", "javascript"].map((own) => PdPage.storageKey(`draft:${own}:${name}`));
  addEventListener("storage", (event) => keys.includes(event.key ?? "") && follow());
  addEventListener("patterndocs:drafts", follow);

  return {
    code: () => /** @type {string} */ (editor.getValue()),
    language: () => language,
    focus: () => editor.focus(),
    /** @param {PdLanguage} chosen */
    use(chosen) {
      language = chosen;
      editor.setSession((sessions[chosen] ??= sessionOf(chosen)));
    },
    /** The reader can undo it. */
    reset() {
      editor.session.markUndoGroup();
      editor.setValue(task[language], -1);
    },
    /** @param {number} line */
    goTo(line) {
      editor.gotoLine(Math.min(line, editor.session.getLength()), Infinity);
      editor.focus();
    },
    /** @param {PdRow[]} rows */
    mark(rows) {
      const { line, detail } = rows.find((it) => it.line) ?? {};
      editor.session.setAnnotations(line ? [{ row: line - 1, text: detail ?? "", type: "error" }] : []);
    },
    /** @param {() => void} action */
    onRun: (action) => editor.commands.addCommand({ name: "run", bindKey: "Ctrl-Enter|Command-Enter", exec: action }),
  };
}
