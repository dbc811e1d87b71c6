// Gives a context the names that a fence may expect of Node.js or of an online judge.
const { Console } = require("node:console");
const fs = require("node:fs");
const modules = require("node:module");
const vm = require("node:vm");

const load = modules.createRequire(`${process.cwd()}/`);

/** Classes that online judges load for a solution. Here they come from the project's node_modules. */
const QUEUES = { queue: "Queue", deque: "Deque", "priority-queue": "PriorityQueue MinPriorityQueue MaxPriorityQueue" };

/** Pages often define these themselves, so where their package is missing they are undefined names like any other. */
const OTHERS = { heap: "Heap MinHeap MaxHeap", stack: "Stack", "linked-list": "LinkedList DoublyLinkedList" };

/** @type {[string, () => unknown][]} */
const JUDGE_NAMES = [["_", () => load("lodash")]];
for (const [from, names] of Object.entries({ ...QUEUES, ...OTHERS })) {
  const path = `@datastructures-js/${from}`;
  if (from in OTHERS && !load.resolve.paths(path).some((folder) => fs.existsSync(`${folder}/${path}`))) continue;
  for (const name of names.split(" ")) JUDGE_NAMES.push([name, () => load(path)[name]]);
}

/** What Node.js adds to the language's own globals, such as URL and setInterval. @type {[string, () => unknown][]} */
const NODE_NAMES = [];
const LANGUAGE_NAMES = vm.runInNewContext("Object.getOwnPropertyNames(globalThis)");
for (const name of Object.getOwnPropertyNames(globalThis)) {
  if (!LANGUAGE_NAMES.includes(name)) NODE_NAMES.push([name, () => Reflect.get(globalThis, name)]);
}

/** A clone is made of the driver's Array and Object, so it is given the context's. @param {any} scope @param {any} value */
function cloneInto(scope, value) {
  const copy = structuredClone(value);
  const classes = vm.runInContext("globalThis", scope);
  const parts = new Set([copy]);
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    const inner = part instanceof Map || part instanceof Set ? [...part.keys(), ...part.values()] : Object.values(part);
    for (const item of inner) if (typeof item === "object") parts.add(item);
    const own = Object.getPrototypeOf(part);
    Object.setPrototypeOf(part, classes[own.constructor.name]?.prototype ?? own);
  }
  return copy;
}

/** @param {any} scope a new context, or Node's own */
function furnish(scope) {
  for (const [name, get] of scope === globalThis ? JUDGE_NAMES : [...NODE_NAMES, ...JUDGE_NAMES]) {
    const set = (/** @type {unknown} */ value) => Object.defineProperty(scope, name, { value, writable: true });
    Object.defineProperty(scope, name, { get, set, configurable: true });
  }
  scope.console = new Console({ stdout: process.stdout, stderr: process.stderr });
  scope.console.assert = require("node:assert").ok;
  if (scope !== globalThis) {
    const structuredClone = (/** @type {unknown} */ value) => cloneInto(scope, value);
    Object.assign(scope, { structuredClone, process: Object.create(process), global: scope });
  }
}

/** Standard input carries the runner's requests, so the code is given an empty one. */
const input = {
  wasRead: false,
  watch() {
    const { readFileSync } = fs;
    const stdin = Object.assign(process.stdin, { fd: 0 });
    Object.defineProperty(process, "stdin", { get: () => ((input.wasRead = true), stdin) });
    Reflect.set(fs, "readFileSync", (/** @type {any} */ file, /** @type {any} */ options) => {
      if (file !== 0 && file !== "/dev/stdin") return readFileSync(file, options);
      input.wasRead = true;
      return options ? "" : Buffer.from("");
    });
  },
};

module.exports = { furnish, input, load };
