// Filters and sorts the table of problems. The address holds the state: one parameter a filter, and `sort`.
(() => {
  const form = document.querySelector("form[data-explorer-filters]");
  const body = document.querySelector("[data-explorer] tbody");
  if (!(form instanceof HTMLFormElement) || !body) return;
  const fields = /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ (PdPage.all("[name]:not([name=sort])", form));
  const chooser = /** @type {HTMLSelectElement | null} */ (form.querySelector("select[name=sort]"));
  const headers = /** @type {HTMLTableCellElement[]} */ (PdPage.all("[data-explorer] th[data-sort]"));
  const rows = PdPage.all("tr", body);
  const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });
  /** A column, after a minus sign if it descends; or empty for the order that the page came in. */
  let sort = "";

  /**
   * @param {HTMLElement} row
   * @param {string} name
   * @param {string} value
   */
  function passes(row, name, value) {
    const { problem = "", title = "" } = row.dataset;
    if (name === "status") return (PdProgress.status(problem) ?? "none") === value;
    if (name !== "q") return ` ${row.dataset[name] ?? ""} `.includes(` ${value} `);
    const text = `${problem} ${title}`.toLowerCase();
    return value
      .toLowerCase()
      .split(/[\s_#.]+/)
      .every((word) => text.includes(word));
  }

  /**
   * @param {HTMLElement} row
   * @param {string} column
   */
  function sortKey(row, column) {
    const { problem = "", title = "", rank = "" } = row.dataset;
    const status = { solved: "1", review: "2", none: "3" }[PdProgress.status(problem) ?? "none"];
    const cell = row.children[headers.find((header) => header.dataset.sort === column)?.cellIndex ?? -1];
    const shown = cell?.textContent?.trim() ?? row.dataset[column] ?? "";
    return { id: problem, title, status, difficulty: row.dataset.difficulty ? rank : "" }[column] ?? shown;
  }

  const order = () => {
    const column = sort.replace(/^-/, "");
    const sign = sort.startsWith("-") ? -1 : 1;
    const keyed = rows.map((row) => ({ row, key: column ? sortKey(row, column) : "" }));
    // Rows with nothing in the column come last in both directions.
    keyed.sort((a, b) => Number(!a.key) - Number(!b.key) || sign * collator.compare(a.key, b.key));
    if (keyed.some(({ row }, index) => body.children[index] !== row)) body.append(...keyed.map(({ row }) => row));
    if (chooser) chooser.value = column || (chooser.options[0]?.value ?? "");
    for (const header of headers) {
      if (header.dataset.sort !== (column || "id")) header.removeAttribute("aria-sort");
      else header.setAttribute("aria-sort", sign < 0 ? "descending" : "ascending");
    }
  };

  const filters = () => fields.filter((field) => field.value.trim() !== "");

  function filter() {
    const active = filters();
    for (const row of rows) {
      // The row that has the focus stays visible, even if its new status fails the filter.
      const inUse = row.contains(document.activeElement);
      row.hidden = !inUse && !active.every((field) => passes(row, field.name, field.value));
    }
    const shown = rows.filter((row) => !row.hidden).length;
    const count = document.querySelector("[data-explorer-count]");
    const summary = PdPage.text("shown", shown, rows.length);
    if (count && count.textContent !== summary) count.textContent = summary;
    document.querySelector("[data-explorer-empty]")?.toggleAttribute("hidden", shown > 0);
  }

  function change() {
    const parameters = new URLSearchParams(filters().map((field) => [field.name, field.value]));
    if (sort) parameters.set("sort", sort);
    PdPage.keepInAddress(parameters);
    order();
    filter();
  }

  function restore() {
    const parameters = new URLSearchParams(location.search);
    for (const field of fields) {
      const value = parameters.get(field.name) ?? "";
      if (field instanceof HTMLSelectElement && ![...field.options].some((option) => option.value === value)) {
        // An old link may name a value that no longer exists. Adding it as an option gives an empty list, not every
        // problem.
        field.add(new Option(value, value));
      }
      field.value = value;
    }
    const asked = parameters.get("sort") ?? "";
    const columns = [
      ...headers.map((header) => header.dataset.sort),
      ...[...(chooser?.options ?? [])].map(({ value }) => value),
    ];
    sort = columns.includes(asked.replace(/^-/, "")) ? asked : "";
    order();
    filter();
  }

  form.addEventListener("input", (event) => {
    if (chooser && event.target === chooser) sort = chooser.value;
    change();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", (event) => {
    event.preventDefault();
    for (const field of fields) field.value = "";
    sort = "";
    change();
  });
  PdPage.onClick("[data-explorer] th[data-sort]", (header) => {
    sort = (header.getAttribute("aria-sort") === "ascending" ? "-" : "") + header.dataset.sort;
    change();
  });
  PdProgress.onChange(filter);
  restore();
})();
