// Keeps one choice of programming language for all sets of tabs on the site.
(() => {
  const NAME = "code-language";
  /** @type {Record<string, string | undefined>} */
  const ALIASES = {
    py: "python",
    "c++": "cpp",
    js: "javascript",
    ts: "typescript",
    golang: "go",
    "c#": "csharp",
    cs: "csharp",
    kt: "kotlin",
  };
  const LANGUAGES = new Set(
    "python java cpp c csharp javascript typescript go rust kotlin swift ruby scala php dart".split(" "),
  );

  /**
   * The language that a tab's title or a fence's tag names, so that `Python3` and `py` are the same.
   * @param {string | undefined} name
   */
  function normalize(name = "") {
    const bare = name.toLowerCase().replace(/[\s\d.]+$/, "");
    return Object.hasOwn(ALIASES, bare) ? ALIASES[bare] : bare;
  }

  /**
   * A tab is about a language if its title is a well-known one, or the language of its own code.
   * @param {HTMLElement} tab
   */
  function languageOf(tab) {
    const language = normalize(tab.textContent ?? "");
    const code = document.getElementById(tab.getAttribute("aria-controls") ?? "")?.querySelector("[data-lang]");
    const named = LANGUAGES.has(language ?? "") || language === normalize(code?.getAttribute("data-lang") ?? "");
    return named && language ? language : undefined;
  }

  const groups = PdPage.all(".tabs > .tab-list").map((list) => ({
    list,
    tabs: PdPage.all("[role=tab]", list).map((tab) => ({ tab, language: languageOf(tab) })),
  }));
  if (groups.length === 0) return;
  /** Whether the clicks now arriving are this script's own. */
  let switching = false;

  /**
   * @param {string | null} language
   * @param {Element | null} [kept] an element whose tab must stay open
   */
  function show(language, kept) {
    switching = true;
    for (const { list, tabs } of groups) {
      const matching = tabs.filter((entry) => entry.language === language).map(({ tab }) => tab);
      const shown = matching.some((tab) => tab.getAttribute("aria-selected") === "true");
      const holdsKept = kept && list.parentElement !== kept && list.parentElement?.contains(kept);
      if (!shown && !holdsKept) matching[0]?.click();
    }
    switching = false;
  }

  /**
   * Keeps a row of tabs where it is on the screen while the tabs above it change their height.
   * @param {HTMLElement} list
   * @param {number} top where it was
   */
  function holdInPlace(list, top) {
    const drift = () => list.getBoundingClientRect().top - top;
    for (const group of groups) group.list.style.marginTop = "";
    document.body.style.paddingBottom = "";
    scrollBy({ top: drift(), behavior: "instant" });
    // The page may have become too short to scroll that far, at its end or at its start.
    if (drift() >= 1) {
      // Browsers round a page's height, so a few more pixels of padding are added.
      const lacking = drift() + Math.max(0, innerHeight - document.body.offsetHeight);
      document.body.style.paddingBottom = `${lacking + 4}px`;
      scrollBy({ top: drift(), behavior: "instant" });
    } else if (drift() <= -1) {
      const above = parseFloat(getComputedStyle(list.parentElement?.previousElementSibling ?? list).marginBottom);
      list.style.marginTop = `${above - drift()}px`;
    }
  }

  function followStored() {
    const seen = groups.find(({ list }) => list.getBoundingClientRect().bottom > 0)?.list;
    const top = seen?.getBoundingClientRect().top ?? 0;
    show(PdPreferences.get(NAME));
    if (seen && top < innerHeight) holdInPlace(seen, top);
  }

  for (const { list, tabs } of groups) {
    let top = 0;
    list.addEventListener("click", () => (top = switching ? top : list.getBoundingClientRect().top), true);
    list.addEventListener("click", ({ target }) => {
      const language = tabs.find(({ tab }) => tab === target)?.language;
      if (switching || !language) return;
      show(language, list);
      holdInPlace(list, top);
      PdPreferences.set(NAME, language);
    });
  }
  addEventListener("storage", (event) => event.key === PdPage.storageKey(NAME) && followStored());
  addEventListener("pageshow", (event) => event.persisted && followStored());

  // A link into a tab wins over the stored choice, for that set of tabs alone.
  const target = PdPage.target(location.hash);
  const top = target?.getBoundingClientRect().top ?? 0;
  show(PdPreferences.get(NAME), target);
  if (target && top < innerHeight) scrollBy({ top: target.getBoundingClientRect().top - top, behavior: "instant" });
})();
