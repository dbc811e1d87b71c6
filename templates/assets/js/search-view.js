/* exported PdSearchView */
/**
 * Searches as the reader types, in the dialog or on the search page.
 * @param {Element} box
 * @param {HTMLInputElement} input
 */
function PdSearchView(box, input) {
  const BATCH = 6;
  const PAUSE = 150;
  const { element, text } = PdPage;
  const inDialog = box instanceof HTMLDialogElement;
  const list = box.querySelector("[data-search-results]") ?? element("ol", {});
  const status = box.querySelector("[data-search-status]") ?? element("p", {});
  const more = element("button", { type: "button", class: "button more", hidden: "" }, text("search_more"));
  /** @type {{ query: string, terms: PdTerm[], results: PdResult[] }} */
  let shown = { query: "", terms: [], results: [] };
  /** Counts requests, so that a slow answer to an old one is dropped. */
  let latest = 0;
  let timer = 0;

  /**
   * @param {PdResult} result
   * @param {PdTerm[]} terms
   */
  async function item(result, terms) {
    const { address, title, kind, section } = await PdIndex.text(result.page, result.section);
    const inner = result.section > 0 && section.id !== "" && section.heading !== title;
    const href = PdPage.url(address) + (inner ? `#${encodeURIComponent(section.id)}` : "");
    const path = [kind, inner ? title : ""].filter(Boolean).join(" · ");
    const link = element(
      "a",
      { href, lang: result.lang },
      element("span", { class: "result-path" }, path),
      element("span", { class: "result-title" }, ...PdExcerpt.highlight(inner ? section.heading : title, terms)),
      element("span", { class: "result-text" }, ...PdExcerpt.excerpt(section, terms)),
    );
    return element("li", {}, link);
  }

  /** @param {string} query */
  async function find(query) {
    const terms = await PdMatch.terms(query);
    return { query, terms, results: PdRank.rank(terms, await PdIndex.manifest(), document.documentElement.lang) };
  }

  /** @param {number} from how many results to keep: 0 for a new query */
  async function show(from) {
    const request = ++latest;
    const query = input.value.trim();
    clearTimeout(timer);
    if (!inDialog) PdPage.keepInAddress(new URLSearchParams(query ? { q: query } : {}));
    if (query && list.children.length === 0) status.textContent = text("search_loading");
    try {
      const found = from > 0 ? shown : await find(query);
      if (request !== latest) return;
      const items = await Promise.all(found.results.slice(from, from + BATCH).map((one) => item(one, found.terms)));
      if (request !== latest) return;
      shown = found;
      if (from === 0) list.replaceChildren();
      list.append(...items);
      if (from > 0) items[0]?.querySelector("a")?.focus();
      const count = found.results.length;
      more.hidden = list.children.length >= count;
      const summary = count === 0 ? text("search_none", query) : text(count > 1 ? "search_count" : "search_one", count);
      status.textContent = query ? summary : "";
    } catch {
      if (request !== latest) return;
      // The network is down, or the site was published anew since the index was opened.
      PdIndex.forget();
      shown = { query: "", terms: [], results: [] };
      list.replaceChildren();
      more.hidden = true;
      status.textContent = text("search_failed");
    }
    list.removeAttribute("aria-busy");
  }

  /** @param {Event} event */
  function typed(event) {
    // An input method's unfinished syllables are not a query yet.
    if (event instanceof InputEvent && event.isComposing) return;
    // A single first letter is searched for only when Enter is pressed.
    if (/^[a-z]$/i.test(input.value) && shown.query === "" && !list.hasAttribute("aria-busy")) return;
    latest++;
    list.setAttribute("aria-busy", "true");
    clearTimeout(timer);
    timer = setTimeout(() => show(0), PAUSE);
  }

  /** @param {Event} event */
  function move(event) {
    if (!(event instanceof KeyboardEvent) || event.isComposing || event.ctrlKey || event.metaKey) return;
    const stops = [input, ...PdPage.all("a", list), ...(more.hidden ? [] : [more])];
    const at = stops.findIndex((stop) => stop === document.activeElement);
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      stops.at((at + (event.key === "ArrowDown" ? 1 : -1)) % stops.length)?.focus();
    } else if (at > 0 && (event.key === "Backspace" || /^[^\s/]$/u.test(event.key))) {
      input.focus();
    }
  }

  list.after(more);
  more.addEventListener("click", () => show(list.hasAttribute("aria-busy") ? 0 : list.children.length));
  input.addEventListener("input", typed);
  input.addEventListener("compositionend", typed);
  box.addEventListener("keydown", move);
  void show(0);

  return {
    /** Enter in the dialog opens the first result. */
    async submit() {
      const query = input.value.trim();
      if (shown.query !== query) await show(0);
      if (inDialog && box.open && shown.query === query) list.querySelector("a")?.click();
    },
  };
}
