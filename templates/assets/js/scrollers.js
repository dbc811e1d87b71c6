// Every box that may scroll has a tab stop in the HTML. This removes it from those that fit at the current width.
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

  // A graph wider than the window starts at its first step.
  for (const graph of PdPage.all("main .graph")) {
    const first = graph.querySelector(".node")?.getBoundingClientRect();
    const box = graph.getBoundingClientRect();
    if (first) graph.scrollLeft += first.left + first.width / 2 - (box.left + box.width / 2);
  }
})();
