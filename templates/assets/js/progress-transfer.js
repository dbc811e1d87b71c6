// Saves progress to a file, and adds a file's marks to it.
(() => {
  const LARGEST_FILE = 5_000_000;
  const chooser = document.querySelector("[data-progress-file]");
  if (!(chooser instanceof HTMLInputElement)) return;

  /**
   * @param {File} file
   * @returns {Promise<string>} what to tell the reader
   */
  async function take(file) {
    const marks = PdProgress.parse(file.size > LARGEST_FILE ? "" : await file.text().catch(() => ""));
    if (!(marks instanceof Map)) return PdPage.text(`import_${marks}`);
    return PdPage.text(PdProgress.update(marks) ?? "import_done", marks.size);
  }

  PdPage.onClick("[data-progress-export]", () => {
    const href = URL.createObjectURL(new Blob([PdProgress.exported()], { type: "application/json" }));
    PdPage.element("a", { href, download: "progress.json" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
  PdPage.onClick("[data-progress-import]", () => chooser.click());
  chooser.addEventListener("change", async () => {
    const file = chooser.files?.[0];
    if (!file) return;
    const message = await take(file);
    // So that choosing the same file again is a change.
    chooser.value = "";
    document.querySelector("[data-progress-message]")?.replaceChildren(message);
  });
})();
