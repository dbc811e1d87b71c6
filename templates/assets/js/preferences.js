/* exported PdPreferences */
/** The reader's choices, kept in the browser. Without storage, a choice lasts as long as the page. */
const PdPreferences = {
  /** @param {string} name */
  get(name) {
    try {
      return localStorage.getItem(PdPage.storageKey(name));
    } catch {
      return null;
    }
  },

  /**
   * @param {string} name
   * @param {string} value
   */
  set(name, value) {
    try {
      localStorage.setItem(PdPage.storageKey(name), value);
    } catch {
      // The page already shows the choice.
    }
  },
};
