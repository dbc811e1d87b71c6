// Runs inside a call's own context, as source text, so that arguments are made of that context's Array and Object.
// It must therefore refer to nothing outside itself.

/** @typedef {{method: string, arguments: unknown[], types: string[]}} Invocation */
/** @typedef {{program: number, class: string, new: Invocation, calls: Invocation[]}} CallRequest */

/**
 * Defines the classes that online judges supply.
 * @returns {(json: string, lookUp: (name: string) => any) => string} makes a request's calls, and gives the reply
 */
module.exports = function setUp() {
  const { parse, stringify } = JSON;
  const LINKS = { list_node: ["next"], tree_node: ["left", "right"] };

  /** @this {any} @param {unknown} [val] @param {unknown} [next] */
  function ListNode(val = 0, next = null) {
    Object.assign(this, { val, next });
  }

  /** @this {any} @param {unknown} [val] @param {unknown} [left] @param {unknown} [right] */
  function TreeNode(val = 0, left = null, right = null) {
    Object.assign(this, { val, left, right });
  }

  Object.assign(globalThis, { ListNode, TreeNode });

  /** @param {any} value @param {string} type @param {(name: string) => any} lookUp @returns {any} */
  function read(value, type, lookUp) {
    if (value === null) return null;
    if (type.endsWith("[]")) return value.map((/** @type {unknown} */ item) => read(item, type.slice(0, -2), lookUp));
    if (type !== "list_node" && type !== "tree_node")
      return type === "bigint" ? BigInt(value.digits ?? value) : exact(value);
    const NodeClass = lookUp(type === "list_node" ? "ListNode" : "TreeNode");
    const holder = { root: null };
    /** @type {[any, string][]} */
    const slots = [[holder, "root"]];
    for (const [index, item] of value.entries()) {
      const slot = slots[index];
      if (slot === undefined || item === null) continue;
      const node = (slot[0][slot[1]] = new NodeClass(item));
      for (const link of LINKS[type]) slots.push([node, link]);
    }
    return holder.root;
  }

  /** An integer beyond 2^53 is kept as its digits until its type is known. @param {any} value @returns {any} */
  function exact(value) {
    if (Array.isArray(value)) return value.map(exact);
    return value instanceof Object && "digits" in value ? Number(value.digits) : value;
  }

  /** @param {any} value @returns {boolean} */
  function hasNodes(value) {
    if (Array.isArray(value)) return value.some(hasNodes);
    return typeof value === "object" && value !== null && "val" in value && ("next" in value || "left" in value);
  }

  /** @param {any} value @returns {string} */
  function write(value) {
    if (value === undefined || value === null) return "null";
    if (typeof value === "bigint" || Number.isFinite(value)) return String(value);
    if (typeof value !== "object") return stringify(typeof value === "boolean" ? value : String(value));
    if (value instanceof Promise) throw { unsupported: "its result is a promise" };
    if (value instanceof Map) return write(Object.fromEntries(value));
    if (Symbol.iterator in value) return `[${Array.from(value, write).join(",")}]`;
    if (!hasNodes(value)) {
      return `{${Object.keys(value).map((key) => `${stringify(key)}:${write(value[key])}`)}}`;
    }
    const queue = [value]; // A tree may share a subtree, so only a walk that does not end shows a cycle.
    for (const node of queue) {
      if (queue.length > 1e6) throw "the result has a cycle";
      if (node) queue.push(...("left" in value ? LINKS.tree_node : LINKS.list_node).map((link) => node[link]));
    }
    while (!queue.at(-1)) queue.pop();
    return write(queue.map((node) => node?.val));
  }

  return (json, lookUp) => {
    /** @type {CallRequest} */
    const request = parse(json.replace(/"(?:[^"\\]|\\.)*"|(?<![\d.])(-?\d{16,})(?![\d.])/g, keepDigits));
    /** @param {Invocation} call */
    const argumentsOf = (call) => call.arguments.map((value, i) => read(value, call.types[i] ?? "", lookUp));
    const Class = request.class ? lookUp(request.class) : null;
    const object = Class && new Class(...argumentsOf(request.new));
    let given = [];
    /** @type {unknown} */
    let result;
    const results = [];
    for (const call of request.calls) {
      given = argumentsOf(call);
      const owner = object && !(call.method in object) ? Class : object;
      result = owner ? owner[call.method](...given) : lookUp(call.method)(...given);
      results.push(write(result));
    }
    const afterwards = given.map((value) => (hasNodes(value) && result !== undefined ? "null" : write(value)));
    return `{"results":[${results}],"arguments":[${afterwards}]}`;
  };

  /** @param {string} text @param {string | undefined} digits */
  function keepDigits(text, digits) {
    return digits ? `{"digits":"${digits}"}` : text;
  }
};
