// Loads the code that draws a map, on pages that have one. If it cannot be loaded, the list is still there.
(() => {
  const [list] = PdPage.all("[data-tree]");
  if (!list) return;
  const frame = PdPage.element("div", { class: "map" });
  const title = list.querySelectorAll(":scope > h1");
  list.before(...(title.length === 1 ? title : []), frame);

  // Formulas are typeset when the document has loaded, and the drawing copies them.
  const typeset = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  Promise.all([PdPage.load("assets/theme/d3/d3.min.js"), PdPage.load("assets/theme/map.js"), typeset]).then(
    () => PdMapView(frame, list),
    () => frame.remove(),
  );
})();
