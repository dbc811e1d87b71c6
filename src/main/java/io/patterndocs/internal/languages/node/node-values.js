// Runs inside a call's own context, as source text, so that arguments are made of that context's Array and Object.
// It must therefore refer to nothing outside itself.

/** @typedef {{method: string, arguments: unknown[], types: string[], result: string}} Invocation */
/** @typedef {{class: string, new: Invocation, calls: Invocation[]}} CallRequest */

/**
 * Defines the classes that online judges supply.
 * @returns {(json: string, text: string, own: {exports: any}, run: () => (name: string) => any) => string} runs the
 *     program with that text and module, makes a request's calls, and gives the reply
 */
module.exports = function setUp() {
  const { parse, stringify } = JSON;
  const { assign, keys } = Object;
  /** @type {Record<string, string[]>} */
  const LINKS = { tree_node: ["left", "right"], nary_node: ["children"], list_node: ["next"] };
  /** @type {Record<string, string>} */
  const CLASSES = { tree_node: "TreeNode", nary_node: "_Node", list_node: "ListNode" };
  /** @type {(name: string) => any} gives undefined for a name that the program does not see */
  let inScope;
  let usesVal = false;

  /** @this {any} @param {unknown} [val] @param {unknown} [next] */
  function ListNode(val = 0, next = null) {
    assign(this, { val, next });
  }

  /** @this {any} @param {unknown} [val] @param {unknown} [left] @param {unknown} [right] */
  function TreeNode(val = 0, left = null, right = null) {
    assign(this, { val, left, right });
  }

  /** @this {any} @param {unknown} [val] @param {unknown[]} [children] */
  function Node(val = 0, children = []) {
    assign(this, { val, children });
  }

  assign(globalThis, { ListNode, TreeNode });

  /** @param {string} cause @param {string} message @returns {never} */
  function refuse(cause, message) {
    throw { failure: { cause, message } };
  }

  const valueKey = (/** @type {any} */ node) => ["val", "value", "data"].find((key) => key in node) ?? "";

  /** @param {any} value @returns {string | undefined} its type, if it is a node */
  function nodeType(value) {
    if (typeof value !== "object" || value === null || !valueKey(value)) return undefined;
    /** @param {string} link */
    const has = (link) => (link === "children" ? Array.isArray(value[link]) : typeof value[link] === "object");
    return keys(LINKS).find((type) => LINKS[type]?.some(has) || value.constructor?.name === CLASSES[type]);
  }

  /** The fence's own class if it has one. That may be a plain `Node`, with `value` or `data`. @param {string} type */
  function nodeClass(type) {
    const [named, plain] = [inScope(CLASSES[type] ?? ""), inScope("Node")];
    if (![ListNode, TreeNode, Node].includes(named) || typeof plain !== "function") return named;
    return type === "nary_node" || (!usesVal && LINKS[type]?.every((link) => link in new plain(0))) ? plain : named;
  }

  /** @param {any[]} items @param {string} type */
  function readNodes(items, type) {
    const [NodeClass, links] = [nodeClass(type), LINKS[type] ?? []];
    const nodes = [];
    let nulls = 0;
    for (const [index, item] of items.entries()) {
      if (item === null && ++nulls) continue;
      const parent = nodes[type === "nary_node" ? nulls - 1 : Math.floor((index - 1) / links.length)];
      if (index > 0 && !parent) break;
      const node = new NodeClass(item);
      if (!valueKey(node) || (keys(node).length > 1 && !links.every((link) => link in node))) {
        refuse("unsupported", `its class ${NodeClass.name} does not have the fields val, ${links.join(", ")}`);
      }
      node[valueKey(node)] = exact(item);
      for (const link of links) node[link] = type === "nary_node" ? [] : null;
      if (parent && type === "nary_node") parent.children.push(node);
      else if (parent) parent[links[(index - 1) % links.length] ?? ""] = node;
      nodes.push(node);
    }
    return nodes[0] ?? null;
  }

  /** The nodes, with a null for each missing child, or before each group of children. @param {any} root */
  function levelOrder(root) {
    const type = nodeType(root) ?? "";
    const queue = [root]; // Two parents may share a subtree, so a cycle is found by counting the nodes.
    for (const node of queue) {
      if (queue.length > 1e6) refuse("thrown", "the result has a cycle");
      if (node && type === "nary_node") queue.push(null, ...(node.children ?? []));
      else if (node) queue.push(...(LINKS[type] ?? []).map((link) => node[link]));
    }
    while (!queue.at(-1)) queue.pop();
    return queue;
  }

  /** @param {any} value @param {string} type @param {unknown} first the first argument, once it is read @returns {any} */
  function read(value, type, first) {
    if (value === null) return null;
    if (type.endsWith("[]") && Array.isArray(value)) return value.map((item) => read(item, type.slice(0, -2), first));
    if (!(type in LINKS)) return type === "bigint" ? BigInt(value.$digits ?? value) : exact(value);
    if (Array.isArray(value)) return readNodes(value, type);
    const found = nodeType(first) ? levelOrder(first).filter((node) => node && node[valueKey(node)] === value) : [];
    return found.length === 1 ? found[0] : refuse("unfit", `${stringify(value)} is not the value of exactly one node`);
  }

  /** A long integer is kept as its digits until its type is known. @param {any} value @returns {any} */
  function exact(value) {
    if (typeof value !== "object" || value === null) return value;
    if (!("$digits" in value)) {
      for (const key of Array.isArray(value) ? value.keys() : keys(value)) value[key] = exact(value[key]);
      return value;
    }
    const fits = BigInt(value.$digits.replace("-", "")) <= 2n ** 53n;
    return fits ? Number(value.$digits) : refuse("unfit", `${value.$digits} does not fit the type number`);
  }

  /** @param {any} value @returns {boolean} */
  const hasNodes = (value) => (Array.isArray(value) ? value.some(hasNodes) : nodeType(value) !== undefined);

  /** @param {any} value @returns {string} */
  function write(value) {
    if (value === undefined || value === null) return "null";
    if (typeof value === "bigint" || Number.isFinite(value)) return String(value);
    if (typeof value !== "object") return stringify(typeof value === "boolean" ? value : String(value));
    if (value instanceof Promise) refuse("unsupported", "its result is a promise");
    if (value instanceof Map) return write(Object.fromEntries(value));
    if (nodeType(value)) return write(levelOrder(value).map((node) => node && Object(node)[valueKey(Object(node))]));
    if (Symbol.iterator in value) return `[${Array.from(value, write).join(",")}]`;
    return `{${keys(value).map((key) => `${stringify(key)}:${write(value[key])}`)}}`;
  }

  /**
   * What the fence exports under a name, or else what it declares. The name `exports` is the export that has no name.
   * @param {string} path may have dots @param {any} exported @returns {[any, any]} the object that holds it, and it
   */
  function find(path, exported) {
    const [name = "", ...members] = path.split(".");
    const wholes = [exported, exported?.default].filter(Boolean);
    let holder = wholes.find((it) => Object.hasOwn(it, name) && typeof it[name] === "function");
    let found = holder?.[name] ?? wholes.find((it) => typeof it === "function" && [it.name, "exports"].includes(name));
    found ??= inScope(name);
    for (const member of members) [holder, found] = [found, found?.[member]];
    return found ? [holder, found] : refuse("unsupported", `${path} cannot be reached from outside the code`);
  }

  return (json, text, own, run) => {
    /** @param {string} token @param {string | undefined} digits */
    const keepDigits = (token, digits) => (digits ? `{"$digits":"${digits}"}` : token);
    /** @type {CallRequest} */
    const request = parse(json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.])(-?\d{16,})(?![\d.eE])/g, keepDigits));
    if ([request.new, ...request.calls].some((call) => `${call.types}`.includes("nary_node"))) {
      assign(globalThis, { Node, _Node: Node });
    }
    const evaluate = run();
    inScope = (name) => evaluate(`typeof ${name} === "undefined" ? undefined : ${name}`);
    usesVal = /\.val\b/.test(text);
    /** @type {unknown} */
    let result;
    /** @param {Invocation} call */
    const argumentsOf = (call) => {
      /** @type {unknown[]} */
      const all = [];
      for (const [i, value] of call.arguments.entries()) {
        all.push(call.types[i] === "previous" ? result : read(value, call.types[i] ?? "", all[0]));
      }
      return all;
    };
    const Class = request.class ? find(request.class, own.exports)[1] : null;
    const object = typeof Class === "function" ? new Class(...argumentsOf(request.new)) : Class;
    /** @type {unknown[]} */
    let given = [];
    const results = request.calls.map((call) => {
      given = argumentsOf(call);
      const owner = object && !(call.method in object) ? Class : object;
      const [holder, method] = owner ? [owner, owner[call.method]] : find(call.method, own.exports);
      if (typeof method !== "function") refuse("unsupported", `${call.method} is not a function`);
      result = Reflect.apply(method, holder, given);
      if (call.result.endsWith("node") && Array.isArray(result) && result.length > 0) {
        refuse("unsupported", "it returns a list, where a node is declared");
      }
      return write(result);
    });
    const afterwards = given.map((value) => (hasNodes(value) && result !== undefined ? "null" : write(value)));
    return `{"results":[${results}],"arguments":[${afterwards}]}`;
  };
};
