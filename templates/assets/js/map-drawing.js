/* exported PdMapDrawing */
/** @typedef {PdPlaced & { node: PdMapNode, element: HTMLElement, label: HTMLElement, line?: SVGPathElement }} PdDrawn */

/**
 * Draws the open part of a tree: labels as HTML, which the browser wraps and measures, and branches as SVG under them.
 * @param {HTMLElement} canvas
 * @param {PdMapNode} root
 * @param {(node: PdMapNode) => void} onToggle
 */
function PdMapDrawing(canvas, root, onToggle) {
  const SVG = "http://www.w3.org/2000/svg";
  const COLOURS = ["blue", "green", "amber", "violet", "red", "accent"];
  /** Up to this many first-level branches stand on one side of the root. */
  const MOST_ON_ONE_SIDE = 5;
  const lines = canvas.appendChild(document.createElementNS(SVG, "svg"));
  const curve = d3.linkHorizontal();
  /** @type {Map<PdMapNode, PdDrawn>} */
  let drawn = new Map();

  /**
   * Removes ids, tab stops and scripted controls from a copied label. The original list keeps them.
   * @param {HTMLElement} label
   */
  function makeInert(label) {
    for (const part of label.querySelectorAll(".copy, .permalink, .tab-list, script")) part.remove();
    for (const part of label.querySelectorAll("[id]:not(svg, svg *)")) part.removeAttribute("id");
    for (const part of label.querySelectorAll("a, input, button, summary, [tabindex]")) {
      part.setAttribute("tabindex", "-1");
    }
    for (const heading of label.querySelectorAll("h1, h2, h3, h4, h5, h6")) heading.replaceWith(...heading.childNodes);
  }

  /**
   * @param {PdMapNode} node
   * @param {number} depth
   * @param {string} colour
   * @returns {PdDrawn}
   */
  function create(node, depth, colour) {
    const text = PdPage.element("div", { class: "map-text" }, ...node.label());
    const label = PdPage.element("div", { class: "map-label" }, text);
    makeInert(label);
    PdMapProgress.show(node, label);
    const element = PdPage.element("div", { class: "map-node", "data-depth": String(Math.min(depth, 2)) }, label);
    element.style.setProperty("--branch", `var(--${colour})`);
    if (depth > 0 && node.children().length > 0) {
      element.append(PdPage.element("span", { class: "map-toggle", "data-count": String(node.children().length) }));
      element.addEventListener("click", ({ target }) => {
        if (target instanceof Element && !target.closest("a[href], button")) onToggle(node);
      });
    }
    canvas.append(element);
    const line = depth > 0 ? lines.appendChild(document.createElementNS(SVG, "path")) : undefined;
    line?.style.setProperty("stroke", `var(--${colour})`);
    return { node, element, label, line, side: 1, children: [], x: 0, y: 0, width: 0, height: 0 };
  }

  /**
   * Makes the elements of the nodes that are now visible, and removes the others.
   * @param {boolean} twoSided
   */
  function updateElements(twoSided) {
    const before = drawn;
    drawn = new Map();
    /**
     * @param {PdMapNode} node
     * @param {number} depth
     * @param {number} branch which of the root's children it is under
     * @returns {PdDrawn}
     */
    function visit(node, depth, branch) {
      const box = before.get(node) ?? create(node, depth, COLOURS[branch % COLOURS.length] ?? "accent");
      const count = root.children().length;
      drawn.set(node, box);
      box.side = twoSided && count > MOST_ON_ONE_SIDE && depth > 0 && branch < Math.floor(count / 2) ? -1 : 1;
      box.element.classList.toggle("left", box.side < 0);
      box.element.classList.toggle("open", node.open);
      box.children = (node.open ? node.children() : []).map((child, index) =>
        visit(child, depth + 1, depth === 0 ? index : branch),
      );
      return box;
    }
    const top = visit(root, 0, 0);
    for (const [node, box] of before) {
      if (!drawn.has(node)) [box.element, box.line].forEach((part) => part?.remove());
    }
    return top;
  }

  /** @param {PdDrawn} parent */
  function drawBranches(parent) {
    for (const child of /** @type {PdDrawn[]} */ (parent.children)) {
      const source = [parent.x + (child.side > 0 ? parent.width : 0), parent.y + parent.height / 2];
      const target = [child.x + (child.side > 0 ? 0 : child.width), child.y + child.height / 2];
      child.line?.setAttribute("d", curve({ source, target }));
    }
  }

  /**
   * @param {boolean} narrow whether there is room for only one side
   * @param {PdMapNode} anchor the node that stays where it is
   */
  function draw(narrow, anchor = root) {
    const top = updateElements(!narrow);
    const boxes = [...drawn.values()];
    const fixed = drawn.get(anchor) ?? top;
    const { x, y } = fixed;
    for (const box of boxes) [box.width, box.height] = [box.element.offsetWidth, box.element.offsetHeight];
    PdMapLayout.place(top, narrow ? 18 : 36);
    const [across, down] = [x - fixed.x, y - fixed.y];
    for (const box of boxes) {
      box.x += across;
      box.y += down;
      box.element.style.translate = `${Math.round(box.x)}px ${Math.round(box.y)}px`;
    }
    boxes.forEach(drawBranches);
  }

  return {
    draw,
    /** @returns {PdDrawn[]} */
    boxes: () => [...drawn.values()],
    /** @param {PdMapNode} node */
    boxOf: (node) => drawn.get(node),
  };
}
