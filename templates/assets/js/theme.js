/* exported PdTheme */
/** The switch between the system's theme, light and dark. */
const PdTheme = (() => {
  const html = document.documentElement;
  const key = PdPage.storageKey("theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const changes = new EventTarget();

  const chosen = () => html.dataset.theme ?? "system";
  const isDark = () => chosen() === "dark" || (chosen() === "system" && system.matches);

  /** @param {string | null} theme */
  function show(theme) {
    if (theme === "light" || theme === "dark") html.dataset.theme = theme;
    else delete html.dataset.theme;
    for (const button of PdPage.all("[data-theme-switch]")) {
      button.title = PdPage.text(`theme_${chosen()}`);
      button.setAttribute("aria-label", button.title);
    }
    changes.dispatchEvent(new Event("change"));
  }

  function showStored() {
    try {
      show(localStorage.getItem(key));
    } catch {
      show(chosen());
    }
  }

  PdPage.onClick("[data-theme-switch]", (button) => {
    // The order starts with the opposite of the system's theme, so that the first click has a visible effect.
    const order = system.matches ? ["system", "light", "dark"] : ["system", "dark", "light"];
    show(order[order.indexOf(chosen()) + 1] ?? "system");
    PdPage.announce(button.title);
    try {
      localStorage.setItem(key, chosen());
    } catch {
      // The choice lasts for this page.
    }
  });
  system.addEventListener("change", () => show(chosen()));
  addEventListener("storage", (event) => event.key === key && showStored());
  addEventListener("pageshow", (event) => event.persisted && showStored());
  show(chosen());

  return {
    isDark,
    /** @param {() => void} listener */
    onChange: (listener) => changes.addEventListener("change", listener),
  };
})();
