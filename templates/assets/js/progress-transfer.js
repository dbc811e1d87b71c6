// Saves progress to a file, and adds a file's marks and drafts to it.
(() => {
  const LARGEST_FILE = 20_000_000;
  const chooser = document.querySelector("[data-progress-file]");
  if (!(chooser instanceof HTMLInputElement)) return;

  /**
   * @param {File} file
   * @returns {Promise<string>} what to tell the reader
   */
  async function take(file) {
    const text = file.size > LARGEST_FILE ? "" : await file.text().catch(() => "");
    const marks = PdProgress.parse(text);
    if (!(marks instanceof Map)) return PdPage.text(`import_${marks}`);
    const fault = PdProgress.update(marks);
    const drafts = PdDrafts.within(text);
    if (fault || drafts.length === 0) return PdPage.text(fault ?? "import_done", marks.size);
    const saved = drafts.filter((draft) => PdDrafts.set(...draft)).length;
    dispatchEvent(new Event("patterndocs:drafts"));
    return PdPage.text("import_drafts", marks.size, saved, drafts.length);
  }

  PdPage.onClick("[data-progress-export]", () => {
    const href = URL.createObjectURL(new Blob([PdDrafts.addTo(PdProgress.exported())], { type: "application/json" }));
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
