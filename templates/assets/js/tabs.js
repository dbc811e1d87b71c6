// Turns titled sections into tabs. A link to something in a hidden tab, or in closed details, opens it.
(() => {
  /** @type {Map<Element, () => void>} */
  const openers = new Map();

  PdPage.all(".tabs").forEach((group, number) => {
    const panels = PdPage.all(":scope > .tab", group);
    const tabs = panels.map((panel, index) => {
      panel.id ||= `tab-panel:${number}:${index}`;
      const id = `tab:${number}:${index}`;
      const attributes = { type: "button", role: "tab", id, "aria-controls": panel.id };
      const tab = PdPage.element("button", attributes, panel.dataset.title ?? "");
      panel.setAttribute("role", "tabpanel");
      panel.setAttribute("aria-labelledby", id);
      tab.addEventListener("click", () => select(index));
      tab.addEventListener("keydown", (event) => move(event, index));
      openers.set(panel, () => select(index));
      return tab;
    });

    /** @param {number} chosen */
    function select(chosen) {
      panels.forEach((panel, index) => panel.toggleAttribute("hidden", index !== chosen));
      tabs.forEach((tab, index) => {
        tab.setAttribute("aria-selected", String(index === chosen));
        tab.tabIndex = index === chosen ? 0 : -1;
      });
    }

    /**
     * @param {KeyboardEvent} event
     * @param {number} from
     */
    function move(event, from) {
      const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
      if (to === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      const tab = tabs.at(to % tabs.length);
      tab?.click();
      tab?.focus();
    }

    if (panels.length === 0) return;
    group.prepend(PdPage.element("div", { role: "tablist", class: "tab-list" }, ...tabs));
    group.classList.add("ready");
    const preferred = panels.findIndex((panel) => panel.classList.contains("selected"));
    select(Math.max(0, preferred));
  });

  /** @param {string} hash */
  function reveal(hash) {
    const target = PdPage.target(hash);
    if (!target?.closest(".tab, details:not([open])")) return;
    for (let box = /** @type {HTMLElement | null} */ (target); box; box = box.parentElement) {
      openers.get(box)?.();
      if (box instanceof HTMLDetailsElement) box.open = true;
    }
    // A tab's own title is hidden in favour of its button.
    const top = openers.has(target) || target.closest(".tab-title") ? target.closest(".tabs") : target;
    top?.scrollIntoView();
  }

  addEventListener("hashchange", () => reveal(location.hash));
  // Following a link to the fragment that is already in the address fires no hashchange.
  PdPage.onClick("a[href*='#']", (link) => {
    if (link instanceof HTMLAnchorElement && link.href === location.href) reveal(link.hash);
  });
  reveal(location.hash);
})();
