/* exported PdProgress */
/** @typedef {"solved" | "review"} PdStatus */

/** The reader's marks on problems, kept in the browser. The stored text and an exported file have one format. */
const PdProgress = (() => {
  const FORMAT = "patterndocs-progress";
  const VERSION = 1;
  const key = PdPage.storageKey("progress");
  const changes = new EventTarget();
  /** @type {Map<string, PdStatus>} */
  let marks = new Map();
  /** Whether `marks` has changes that storage refused. */
  let unsaved = false;

  /**
   * @param {string} text
   * @returns {Map<string, PdStatus> | "newer" | "bad"}
   */
  function parse(text) {
    let data;
    try {
      data = JSON.parse(text);
    } catch {
      return "bad";
    }
    if (Number.isInteger(data?.version) && data.version > VERSION && data.format === FORMAT) return "newer";
    if (data?.format !== FORMAT || data.version !== VERSION) return "bad";
    if (typeof data.problems !== "object" || data.problems === null || Array.isArray(data.problems)) return "bad";
    const entries = Object.entries(data.problems);
    return entries.every(([, status]) => status === "solved" || status === "review") ? new Map(entries) : "bad";
  }

  /** @param {Map<string, PdStatus>} problems */
  function format(problems) {
    const sorted = [...problems].sort(([a], [b]) => (a < b ? -1 : 1));
    return `${JSON.stringify({ format: FORMAT, version: VERSION, problems: Object.fromEntries(sorted) }, null, 2)}\n`;
  }

  function stored() {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  }

  /** Takes in what other tabs have stored. */
  function refresh() {
    const found = parse(stored() ?? format(new Map()));
    if (found instanceof Map && !unsaved) marks = found;
    changes.dispatchEvent(new Event("change"));
    return found;
  }

  /**
   * @param {Iterable<[string, PdStatus | undefined]>} updates
   * @returns {"storage_newer" | "storage_failed" | undefined} the string that says what went wrong, if anything did
   */
  function update(updates) {
    const found = refresh();
    if (found === "newer") return "storage_newer";
    for (const [id, status] of updates) {
      if (status) marks.set(id, status);
      else marks.delete(id);
    }
    try {
      if (found === "bad") localStorage.setItem(`${key}:damaged`, stored() ?? "");
      localStorage.setItem(key, format(marks));
      unsaved = false;
    } catch {
      unsaved = true;
    }
    changes.dispatchEvent(new Event("change"));
    return unsaved ? "storage_failed" : undefined;
  }

  addEventListener("storage", (event) => (event.key === key || event.key === null) && refresh());
  addEventListener("pageshow", (event) => event.persisted && refresh());
  refresh();

  return {
    parse,
    update,
    /** @param {string | undefined} id */
    status: (id) => marks.get(id ?? ""),
    /** What a later version stored is exported as it is. */
    exported: () => (refresh() === "newer" ? (stored() ?? "") : format(marks)),
    /** @param {() => void} listener */
    onChange: (listener) => changes.addEventListener("change", listener),
  };
})();
