/* exported PdMapProgress */
/** Shows the reader's progress on a map's labels. */
const PdMapProgress = (() => {
  /** @type {WeakMap<PdMapNode, string[]>} */
  const known = new WeakMap();

  /**
   * @param {PdMapNode} node
   * @returns {string[]} the ids of the problems at and under it
   */
  function problemsOf(node) {
    let ids = known.get(node);
    if (!ids) {
      const elements = node.sources.flatMap((source) => [source, ...source.querySelectorAll("[data-problem]")]);
      ids = [...new Set(elements.flatMap((element) => element.getAttribute("data-problem") ?? []))];
      known.set(node, ids);
    }
    return ids;
  }

  /**
   * A label that is one problem gets a button that marks it, and a branch gets a count of what is solved under it.
   * @param {PdMapNode} node
   * @param {HTMLElement} label
   */
  function show(node, label) {
    const ids = problemsOf(node);
    const [first] = ids;
    if (first === undefined) return;
    if (node.children().length > 0) {
      const solved = ids.filter((id) => PdProgress.status(id) === "solved").length;
      let count = /** @type {HTMLElement | null} */ (label.querySelector(":scope > .map-solved"));
      count ??= label.appendChild(PdPage.element("span", { class: "map-solved" }));
      count.textContent = `${solved}/${ids.length}`;
      count.title = PdPage.text("solved_of", solved, ids.length);
      count.style.setProperty("--solved", `${(100 * solved) / ids.length}%`);
    } else if (ids.length === 1 && !label.querySelector(":scope > .status, table")) {
      const status = PdProgress.status(first);
      const button = PdPage.element("button", { type: "button", class: "status", tabindex: "-1" });
      button.dataset.progress = first;
      button.title = PdPage.text(`status_${status ?? "none"}`);
      if (status) button.dataset.status = status;
      label.prepend(button);
    }
  }

  return { show };
})();
