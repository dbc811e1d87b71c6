// Shows the reader's marks wherever a problem is named, and lets them be changed.
(() => {
  /** @param {string | undefined} id */
  const label = (id) => PdPage.text(`status_${PdProgress.status(id) ?? "none"}`);

  function show() {
    for (const item of document.querySelectorAll("[data-problem], [data-progress]")) {
      const status = PdProgress.status(item.getAttribute("data-problem") ?? item.getAttribute("data-progress") ?? "");
      if (status) item.setAttribute("data-status", status);
      else item.removeAttribute("data-status");
    }
    for (const button of PdPage.all("[data-progress]")) {
      const { progress: id, title } = button.dataset;
      button.title = label(id);
      button.setAttribute("aria-label", `${title ?? id}: ${label(id)}`);
    }
    for (const button of PdPage.all("[data-progress-set]")) {
      button.setAttribute("aria-pressed", String(PdProgress.status(button.dataset.id) === button.dataset.progressSet));
    }
    for (const meter of PdPage.all("[data-meter]")) {
      const ids = [...new Set(meter.dataset.meter?.match(/\S+/g))];
      const solved = ids.filter((id) => PdProgress.status(id) === "solved").length;
      meter.querySelector("progress")?.setAttribute("value", String(solved));
      meter.querySelector("[data-meter-text]")?.replaceChildren(PdPage.text("solved_of", solved, ids.length));
    }
  }

  /**
   * @param {string} id
   * @param {PdStatus | undefined} status
   */
  function mark(id, status) {
    const fault = PdProgress.update([[id, status]]);
    if (fault) PdPage.warn(PdPage.text(fault));
    else PdPage.announce(label(id));
  }

  PdPage.onClick("[data-progress]", ({ dataset: { progress: id = "" } }, event) => {
    // The button may stand in a summary, which a click would fold.
    event.preventDefault();
    const status = PdProgress.status(id);
    mark(id, status === undefined ? "solved" : status === "solved" ? "review" : undefined);
  });
  PdPage.onClick("[data-progress-set]", ({ dataset: { id = "", progressSet } }) => {
    const status = progressSet === "review" ? "review" : "solved";
    mark(id, PdProgress.status(id) === status ? undefined : status);
  });
  PdProgress.onChange(show);
  show();
})();
