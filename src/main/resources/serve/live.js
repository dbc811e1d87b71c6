// Reloads a previewed page when the site changes, and shows build errors over it.
{
  const version = document.currentScript?.dataset.version;
  const positionKey = "patterndocs-preview-scroll";
  /** @type {EventSource | null} */
  let events = null;
  /** @type {HTMLElement | null} */
  let overlay = null;

  /** @param {string} errors The report, or nothing once the sources are mended. */
  const showErrors = (errors) => {
    overlay?.remove();
    overlay = null;
    if (!errors) return;
    overlay = document.createElement("pre");
    overlay.id = "patterndocs-errors";
    overlay.tabIndex = 0;
    overlay.setAttribute("role", "alert");
    overlay.textContent = errors;
    overlay.style.cssText =
      "position:fixed;inset:auto 0 0;z-index:2147483647;max-height:60vh;margin:0;padding:1.25rem;" +
      "overflow:auto;background:#2b1113;color:#ffe9e6;border:0;border-top:4px solid #f0564a;" +
      "border-radius:0;font:14px/1.5 ui-monospace,monospace;white-space:pre-wrap";
    document.body.append(overlay);
  };

  /** @returns {void} */
  const reload = () => {
    try {
      sessionStorage.setItem(positionKey, String(scrollY));
    } catch {
      // Without storage, the browser's own restoring has to do.
    }
    location.reload();
  };

  /** @returns {void} */
  const restorePosition = () => {
    try {
      const top = sessionStorage.getItem(positionKey);
      sessionStorage.removeItem(positionKey);
      if (top !== null) scrollTo({ top: Number(top), behavior: "instant" });
    } catch {
      // As above.
    }
  };

  /**
   * A browser allows few connections to one server, so a hidden tab gives up its own.
   * @returns {void}
   */
  const listen = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("/__patterndocs/events");
    events.onmessage = (event) => {
      /** @type {{version: string, errors: string}} */
      const state = JSON.parse(event.data);
      if (state.version === version) showErrors(state.errors);
      else reload();
    };
  };

  document.addEventListener("visibilitychange", listen);
  addEventListener("pagehide", () => events?.close());
  addEventListener("pageshow", listen);
  addEventListener("load", restorePosition);
}
