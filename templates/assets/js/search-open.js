// Opens the search, and loads its code the first time.
(() => {
  const dialog = /** @type {HTMLDialogElement | null} */ (document.querySelector("dialog[data-search-dialog]"));
  const box = dialog ?? document.querySelector("[data-search-page]");
  const input = box?.querySelector("[data-search-input]");
  if (!box || !(input instanceof HTMLInputElement)) return;
  let started = false;
  /** @type {Promise<ReturnType<typeof PdSearchView> | undefined> | undefined} */
  let view;

  const start = () => {
    if (started) return;
    started = true;
    view = PdPage.load("assets/theme/search.js").then(
      () => PdSearchView(box, input),
      () => {
        started = false;
        box.querySelector("[data-search-status]")?.replaceChildren(PdPage.text("search_failed"));
        return undefined;
      },
    );
  };

  const open = () => {
    if (dialog && !dialog.open) dialog.showModal();
    input.focus();
    input.select();
    start();
  };

  /** @param {EventTarget | null} target */
  const takesText = (target) =>
    target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"));

  document.addEventListener("keydown", (event) => {
    const command = event.ctrlKey || event.metaKey;
    const slash = event.key === "/" && !command && !takesText(event.target);
    if (slash || (command && !event.altKey && !event.shiftKey && event.key.toLowerCase() === "k")) {
      event.preventDefault();
      open();
    } else if (event.key === "Escape" && dialog?.open && !event.isComposing) {
      // By default, the first Escape would only empty the field.
      event.preventDefault();
      dialog.close();
    }
  });
  PdPage.onClick("[data-search-open]", (_, event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    open();
  });
  input.form?.addEventListener("submit", async (event) => {
    event.preventDefault();
    start();
    await (await view)?.submit();
  });

  if (dialog) {
    PdPage.onClick("[data-search-close], [data-search-results] a", (_, event) => {
      if (!event.ctrlKey && !event.metaKey) dialog.close();
    });
    dialog.addEventListener("pointerdown", ({ target, clientX: x, clientY: y }) => {
      const { left, right, top, bottom } = dialog.getBoundingClientRect();
      if (target === dialog && (x < left || x > right || y < top || y > bottom)) dialog.close();
    });
  } else {
    input.value = new URLSearchParams(location.search).get("q") ?? "";
    input.focus();
    start();
  }
})();
