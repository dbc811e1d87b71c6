/* exported PdMapView */
/**
 * Draws a page's nested list as a tree above it, with a toolbar. The drawing is hidden from screen readers and has no
 * tab stops, because the list holds the same content.
 * @param {HTMLElement} frame
 * @param {HTMLElement} list
 */
function PdMapView(frame, list) {
  /** Whole levels open at the start while the drawing has no more labels than this. */
  const OPENING_LABELS = 24;
  /** A list with more items than this starts folded too. */
  const LONG_LIST = 1000;
  /** One press of the unfold button adds about this many labels at most, so that a huge map stays responsive. */
  const MOST_NEW_LABELS = 400;
  const NARROW = 640;

  const button = (/** @type {string} */ name, /** @type {() => void} */ action) => {
    const text = PdPage.text(`map_${name}`);
    const made = PdPage.element("button", { type: "button", class: "tool", "data-map": name, title: text });
    made.setAttribute("aria-label", text);
    made.addEventListener("click", action);
    return made;
  };
  const canvas = PdPage.element("div", { class: "map-canvas", "aria-hidden": "true" });
  const attributes = { class: "map-viewport", role: "group", tabindex: "0", "aria-label": PdPage.text("map_drawing") };
  const surface = PdPage.element("div", attributes, canvas);
  const fullScreen = button("full_screen", () => setFullScreen(!isFullScreen()));
  fullScreen.setAttribute("aria-pressed", "false");
  const tools = [
    button("expand", expandOneLevel),
    button("collapse", collapseAll),
    button("zoom_out", () => viewport.scaleBy(0.8)),
    button("zoom_in", () => viewport.scaleBy(1.25)),
    button("fit", fit),
    fullScreen,
  ];
  const help = PdPage.element("span", {}, PdPage.text("map_help"));
  frame.append(PdPage.element("div", { class: "map-tools" }, help, ...tools), surface);
  list.querySelector(".actions")?.prepend(PdPage.element("strong", {}, PdPage.text("map_list")));

  const root = PdMapNodes.rootOf(list, document.querySelector("main h1")?.textContent ?? "");
  const viewport = PdMapViewport(surface, canvas, isFullScreen);
  const drawing = PdMapDrawing(canvas, root, toggle);
  /** Whether the reader has opened or closed a branch, after which the drawing no longer fits itself to the frame. */
  let touched = false;

  function isFullScreen() {
    return frame.classList.contains("full-screen");
  }

  /** @param {PdMapNode} [anchor] */
  function draw(anchor) {
    const narrow = surface.clientWidth < NARROW;
    frame.classList.toggle("narrow", narrow);
    drawing.draw(narrow, anchor);
  }

  /** Shows the whole drawing. In the page, the frame grows so that the labels stay large enough to read. */
  function fit() {
    const whole = PdMapLayout.bounds(drawing.boxes());
    frame.style.setProperty("--map-height", `${viewport.heightFor(whole)}px`);
    viewport.fit(whole);
  }

  function drawAndFit() {
    draw();
    fit();
  }

  /** @param {PdMapNode} node */
  function toggle(node) {
    touched = true;
    node.open = !node.open;
    canvas.classList.add("animated");
    draw(node);
    const box = drawing.boxOf(node);
    if (!box) return;
    const shown = PdMapLayout.bounds([box, ...box.children]);
    // The frame grows to hold the branch, and up to the window's height to hold the rest.
    const whole = PdMapLayout.bounds(drawing.boxes());
    const needed = Math.max(viewport.heightFor({ ...shown, width: 1 }), Math.min(whole.height, 0.8 * innerHeight));
    if (needed > surface.clientHeight) frame.style.setProperty("--map-height", `${needed}px`);
    viewport.reveal(shown, box.side);
  }

  function expandOneLevel() {
    touched = true;
    canvas.classList.remove("animated");
    let added = 0;
    for (const { node } of drawing.boxes()) {
      if (node.open || added >= MOST_NEW_LABELS) continue;
      node.open = node.children().length > 0;
      added += node.children().length;
    }
    drawAndFit();
  }

  function collapseAll() {
    canvas.classList.remove("animated");
    for (const { node } of drawing.boxes()) node.open = node === root;
    drawAndFit();
  }

  /** @param {boolean} wanted A phone without the Fullscreen API gets the whole window. */
  function setFullScreen(wanted) {
    frame.classList.toggle("full-screen", wanted);
    fullScreen.setAttribute("aria-pressed", String(wanted));
    if (wanted && document.fullscreenEnabled) frame.requestFullscreen().catch(() => undefined);
    else if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
    drawAndFit();
  }

  root.open = true;
  for (let level = root.children(), count = level.length; level.length > 0;) {
    const next = level.flatMap((node) => node.children());
    count += next.length;
    if (count > OPENING_LABELS) break;
    for (const node of level) node.open = node.children().length > 0;
    level = next;
  }
  if (list.getElementsByTagName("li").length > LONG_LIST) {
    const target = PdPage.target(location.hash);
    for (const details of list.querySelectorAll("details")) details.open &&= details.contains(target);
  }
  drawAndFit();
  PdPage.target(location.hash)?.scrollIntoView();

  let size = "";
  new ResizeObserver(() => {
    const before = size;
    size = `${surface.clientWidth} ${isFullScreen() && surface.clientHeight}`;
    if (before !== "" && before !== size) requestAnimationFrame(drawAndFit);
  }).observe(surface);
  // A formula's font or an image can arrive after its label was measured.
  const remeasure = () => (touched ? draw() : drawAndFit());
  document.fonts.addEventListener("loadingdone", remeasure);
  canvas.addEventListener("load", remeasure, true);
  canvas.addEventListener("toggle", remeasure, true);
  canvas.addEventListener("click", ({ target }) => {
    // A link to a part of this page must not scroll behind the drawing.
    if (isFullScreen() && target instanceof Element && target.closest("a[href^='#']")) setFullScreen(false);
  });
  document.addEventListener("fullscreenchange", () => !document.fullscreenElement && setFullScreen(false));
  document.addEventListener("keydown", ({ key }) => key === "Escape" && isFullScreen() && setFullScreen(false));
  PdProgress.onChange(() => {
    for (const { node, label } of drawing.boxes()) PdMapProgress.show(node, label);
    draw();
  });
}
