"use strict";

/* exported PdMapNodes */
/**
 * @typedef {object} PdMapNode one label of a map
 * @property {Element[]} sources the parts of the list that it and its descendants come from
 * @property {() => (Node | string)[]} label makes a copy of its content
 * @property {() => PdMapNode[]} children read from the list when they are first asked for
 * @property {boolean} open
 */

/** Reads a map's tree from the nested list on the page, so that the list and the drawing always agree. */
const PdMapNodes = (() => {
  /** A branch with more children than this shows them in numbered groups. */
  const MOST_CHILDREN = 60;
  const GROUP_SIZE = 25;
  const LISTS = "ul, ol";
  const BRANCH = "details:not([class])";
  const NOT_CONTENT = "summary, hr, script, style, .actions, .footnotes, [hidden]";

  /**
   * @param {Element[]} sources
   * @param {PdMapNode["label"]} label
   * @param {PdMapNode["children"]} read
   * @returns {PdMapNode}
   */
  function node(sources, label, read = () => []) {
    /** @type {PdMapNode[] | undefined} */
    let children;
    return { sources, label, open: false, children: () => (children ??= grouped(read())) };
  }

  /**
   * @param {PdMapNode[]} nodes
   * @param {number} size how many of the original nodes each of these stands for
   * @param {number} total how many original nodes there are
   * @returns {PdMapNode[]}
   */
  function grouped(nodes, size = 1, total = nodes.length) {
    if (nodes.length <= MOST_CHILDREN) return nodes;
    const groups = Array.from({ length: Math.ceil(nodes.length / GROUP_SIZE) }, (_, index) => {
      const first = index * GROUP_SIZE;
      const members = nodes.slice(first, first + GROUP_SIZE);
      const range = `${first * size + 1}–${Math.min(total, (first + GROUP_SIZE) * size)}`;
      const sources = members.flatMap((member) => member.sources);
      return node(
        sources,
        () => [range],
        () => members,
      );
    });
    return grouped(groups, size * GROUP_SIZE, total);
  }

  /** @param {Iterable<Node>} nodes */
  const copies = (nodes) => [...nodes].map((original) => original.cloneNode(true));

  /** @param {Node} part */
  const showsSomething = (part) =>
    part instanceof Element
      ? Boolean(part.textContent?.trim()) || part.matches("img, :has(img, svg)")
      : part instanceof Text && Boolean(part.data.trim());

  /**
   * A summary cannot hold links, so the page puts them in a paragraph after it.
   * @param {Element} summary
   */
  function linksOf(summary) {
    const paragraph = summary.nextElementSibling;
    if (!paragraph?.matches("p")) return [];
    const links = [...paragraph.querySelectorAll(":scope > a")];
    const parts = paragraph.textContent?.split(" · ") ?? [];
    const repeatsSummary = parts.every((text) => summary.textContent?.includes(text));
    return paragraph.matches(".quiet") || repeatsSummary ? links : [];
  }

  /** @param {Element} details */
  function branch(details) {
    const summary = details.querySelector(":scope > summary") ?? PdPage.element("summary", {});
    const links = linksOf(summary);
    const arrows = () =>
      links.map((link) => {
        const kind = link.matches(".guide") ? "map-link guide" : "map-link";
        const href = link.getAttribute("href") ?? "";
        return PdPage.element("a", { class: kind, href, title: link.textContent ?? "" });
      });
    const content = [...details.children].filter((child) => child !== links[0]?.parentElement);
    return node(
      [details],
      () => [...copies(summary.childNodes), ...arrows()],
      () => nodesIn(content),
    );
  }

  /**
   * @param {Element} item
   * @returns {PdMapNode[]} an item without text of its own is replaced by its children
   */
  function listItem(item) {
    const nested = [...item.children].filter((child) => child.matches(`${LISTS}, ${BRANCH}`));
    const own = [...item.childNodes].filter((child) => !nested.some((element) => element === child));
    if (!own.some(showsSomething)) return nodesIn(nested);
    return [
      node(
        [item],
        () => copies(own),
        () => nodesIn(nested),
      ),
    ];
  }

  /**
   * @param {Element[]} elements siblings in the list
   * @returns {PdMapNode[]}
   */
  function nodesIn(elements) {
    return elements.flatMap((element) => {
      if (element.matches(NOT_CONTENT)) return [];
      if (element.matches(BRANCH)) return [branch(element)];
      if (element.matches(LISTS)) return [...element.children].flatMap(listItem);
      return showsSomething(element) ? [node([element], () => copies([element]))] : [];
    });
  }

  /**
   * @param {Element} list
   * @param {string} title
   * @returns {PdMapNode} the root. If the list has top headings of its own, each is a branch.
   */
  function rootOf(list, title) {
    const elements = [...list.children];
    const starts = elements.flatMap((element, index) => (element.matches("h1") ? [index] : []));
    const sections = starts.map((start, index) => {
      const section = elements.slice(start, starts[index + 1]);
      return node(
        section,
        () => copies(section.slice(0, 1)),
        () => nodesIn(section.slice(1)),
      );
    });
    return node(
      [list],
      () => [title],
      () => [...nodesIn(elements.slice(0, starts[0])), ...sections],
    );
  }

  return { rootOf };
})();
