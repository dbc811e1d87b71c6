// Typesets formulas. A page that has any loads KaTeX as a deferred script. One it cannot read stays as written.
addEventListener("DOMContentLoaded", () => {
  if (typeof katex === "undefined" || !("render" in katex)) return;
  // As in MathJax, a macro that one formula defines holds for the later ones.
  const macros = {};
  for (const formula of PdPage.all("main .math")) {
    const source = formula.textContent ?? "";
    const displayMode = formula.matches("div, .display");
    try {
      try {
        katex.render(source, formula, { displayMode, strict: "ignore", macros, globalGroup: true });
      } catch {
        // It may define a macro again, which KaTeX refuses.
        katex.render(source, formula, { displayMode, strict: "ignore" });
      }
    } catch (error) {
      formula.textContent = source;
      formula.title = error instanceof Error ? error.message : "";
      formula.classList.add("failed");
    }
  }
});
