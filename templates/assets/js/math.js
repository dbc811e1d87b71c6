// Typesets formulas. A page that has any loads KaTeX before this. One that KaTeX cannot read stays as it was written.
if (typeof katex !== "undefined" && "render" in katex) {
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
}
