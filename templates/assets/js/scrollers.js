// Markup gives every box that may scroll sideways a tab stop. This takes it from those that do not, at this width.
(() => {
  const observer = new ResizeObserver((changes) => {
    const boxes = changes.map(({ target }) => ({
      target,
      scrolls: target.scrollWidth > target.clientWidth || target.scrollHeight > target.clientHeight,
    }));
    for (const { target, scrolls } of boxes) {
      if (scrolls) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    }
  });
  for (const box of PdPage.all("main pre:not(.mermaid), main .table, main .table-wrap, main .graph")) {
    observer.observe(box);
  }
})();
