/* exported PdDrafts */
/** @typedef {[name: string, language: string, code: string]} PdDraft */

/** The code that the reader has written in the practice editor, for each problem and language. */
const PdDrafts = (() => {
  const prefix = PdPage.storageKey("draft:");

  /**
   * @param {string} name the problem's id, or the page's path
   * @param {string} language
   * @param {string | null} code null removes the draft
   * @returns {boolean} whether storage took it
   */
  function set(name, language, code) {
    try {
      if (code === null) localStorage.removeItem(`${prefix}${language}:${name}`);
      else localStorage.setItem(`${prefix}${language}:${name}`, code);
      return true;
    } catch {
      return false;
    }
  }

  /** @param {string} name @param {string} language */
  const get = (name, language) => PdPreferences.get(`draft:${language}:${name}`);

  /** @param {string} progress the text of a progress file @returns {string} that with the drafts, if there are any */
  function addTo(progress) {
    /** @type {Record<string, Record<string, string | null>>} */
    const drafts = Object.create(null);
    try {
      for (const key of Object.keys(localStorage).sort()) {
        const [, language, name] = (key.startsWith(prefix) && /^(\w+):(.+)/.exec(key.slice(prefix.length))) || [];
        if (language && name) (drafts[name] ??= {})[language] = get(name, language);
      }
    } catch {
      // Without storage there are no drafts.
    }
    if (Object.keys(drafts).length === 0) return progress;
    return `${JSON.stringify({ ...JSON.parse(progress), drafts }, null, 2)}\n`;
  }

  /** @param {string} progress the text of a valid progress file @returns {PdDraft[]} */
  const within = (progress) =>
    Object.entries(JSON.parse(progress).drafts ?? {}).flatMap(([name, codes]) =>
      Object.entries(codes ?? {})
        .filter(([language, code]) => /^[a-z]+$/.test(language) && typeof code === "string")
        .map(([language, code]) => /** @type {PdDraft} */ ([name, language, code])),
    );

  return { get, set, addTo, within };
})();
