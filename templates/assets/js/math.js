// Typesets formulas. A page that has any loads KaTeX as a deferred script. One it cannot read stays as written.
addEventListener("DOMContentLoaded", () => {
  if (typeof katex === "undefined" || !("render" in katex)) return;
  for (const formula of PdPage.all("main .math")) {
    const source = formula.textContent ?? "";
    try {
      katex.render(source, formula, { displayMode: formula.matches("div, .display"), strict: "ignore" });
    } catch (error) {
      formula.textContent = source;
      formula.title = error instanceof Error ? error.message : "";
      formula.classList.add("failed");
    }
  }
});
