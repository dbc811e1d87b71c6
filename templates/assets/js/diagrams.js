// Draws diagrams in the theme's colours. A page that has any loads Mermaid as a deferred script.
addEventListener("DOMContentLoaded", () => {
  if (typeof mermaid === "undefined" || !("render" in mermaid)) return;
  const library = mermaid;
  const diagrams = PdPage.all("pre.mermaid").map((box) => ({ box, source: box.textContent ?? "" }));
  let drawnTheme = "";
  let drawings = 0;
  let queue = Promise.resolve();

  async function draw() {
    const theme = PdTheme.isDark() ? "dark" : "neutral";
    if (theme === drawnTheme) return;
    drawnTheme = theme;
    const { fontFamily } = getComputedStyle(document.body);
    const options = {
      startOnLoad: false,
      securityLevel: "strict",
      suppressErrorRendering: true,
      theme,
      fontFamily,
    };
    library.initialize(options);
    for (const { box, source } of diagrams) {
      try {
        const id = `mermaid-drawing-${drawings++}`;
        if ("isolated" in box.dataset) {
          // The page's rule for the contrast of labels cannot reach into an image.
          const themeCSS = `.edgeLabel p { color: ${PdTheme.isDark() ? "#fff" : "#000"}; }`;
          box.replaceChildren(await PdDiagramFrame.draw(id, source, { ...options, themeCSS }));
        } else {
          const { svg } = await library.render(id, source);
          // eslint-disable-next-line no-restricted-properties -- Mermaid's own output, sanitised at its strict level
          box.innerHTML = svg;
        }
        box.dataset.drawn = theme;
      } catch (error) {
        // The source stays readable.
        box.title = error instanceof Error ? error.message : "";
        box.classList.add("failed");
      }
    }
  }

  function redraw() {
    queue = queue.then(draw);
  }

  PdTheme.onChange(redraw);
  redraw();
});
