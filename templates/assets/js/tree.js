// Expands and collapses a whole map, and opens everything on the page for printing.
(() => {
  PdPage.onClick("[data-tree-open], [data-tree-close]", (button) => {
    for (const branch of button.closest("[data-tree]")?.querySelectorAll("details") ?? []) {
      branch.open = button.hasAttribute("data-tree-open");
    }
  });

  addEventListener("beforeprint", () => {
    const closed = PdPage.all("main details:not([open])");
    for (const details of closed) details.toggleAttribute("open", true);
    addEventListener("afterprint", () => closed.forEach((details) => details.removeAttribute("open")), { once: true });
  });
})();
