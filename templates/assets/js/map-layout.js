/* exported PdMapLayout */
/**
 * @typedef {{ x: number, y: number, width: number, height: number }} PdBox
 * @typedef {PdBox & { side: number, children: PdPlaced[] }} PdPlaced a label's box; `side` is 1 right of the root and -1 left of it
 */

/** Places the labels of a tree. Each subtree gets a horizontal band of its own, so no two labels can overlap. */
const PdMapLayout = (() => {
  const ROW_GAP = 6;
  /** Extra room around an open branch, which sets it apart from its siblings. */
  const BRANCH_GAP = 10;

  /**
   * Sets `x` and `y` of every box, with the middle of the root's left edge at the origin.
   * @param {PdPlaced} root
   * @param {number} columnGap between a label and its children
   */
  function place(root, columnGap) {
    /** @type {Map<PdPlaced, number>} */
    const bands = new Map();

    /** @param {PdPlaced[]} siblings */
    const stackHeight = (siblings) => siblings.reduce((height, box) => height + bandHeight(box), 0);

    /**
     * @param {PdPlaced} box
     * @returns {number}
     */
    function bandHeight(box) {
      const below = () => (box.children.length > 0 ? stackHeight(box.children) + BRANCH_GAP : 0);
      const height = bands.get(box) ?? Math.max(box.height + ROW_GAP, below());
      bands.set(box, height);
      return height;
    }

    /**
     * @param {PdPlaced} parent
     * @param {PdPlaced[]} children all on one side
     */
    function placeChildren(parent, children) {
      const height = stackHeight(children);
      // A tall fan of branches needs more room to curve in.
      const gap = columnGap * (1 + Math.min(1, height / 700));
      let top = parent.y + parent.height / 2 - height / 2;
      for (const child of children) {
        child.x = child.side > 0 ? parent.x + parent.width + gap : parent.x - gap - child.width;
        child.y = top + (bandHeight(child) - child.height) / 2;
        top += bandHeight(child);
        placeChildren(child, child.children);
      }
    }

    root.x = 0;
    root.y = -root.height / 2;
    for (const side of [1, -1]) {
      placeChildren(
        root,
        root.children.filter((child) => child.side === side),
      );
    }
  }

  /**
   * @param {PdBox[]} boxes at least one
   * @returns {PdBox} the smallest box around them all
   */
  function bounds(boxes) {
    const x = boxes.reduce((least, box) => Math.min(least, box.x), Infinity);
    const y = boxes.reduce((least, box) => Math.min(least, box.y), Infinity);
    const right = boxes.reduce((most, box) => Math.max(most, box.x + box.width), x);
    const bottom = boxes.reduce((most, box) => Math.max(most, box.y + box.height), y);
    return { x, y, width: right - x, height: bottom - y };
  }

  return { place, bounds };
})();
