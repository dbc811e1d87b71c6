// Makes calls on JavaScript and TypeScript fences, each in a new context. DriverCalls.java describes the protocol.
const { Console } = require("node:console");
const fs = require("node:fs");
const modules = require("node:module");
const vm = require("node:vm");
const setUp = require("./node-values.js");

/** @type {{typed: boolean, seconds: number, programs: string[][]}} */
const batch = JSON.parse(fs.readFileSync(`${__dirname}/batch.json`, "utf8"));
const projectRequire = modules.createRequire(`${process.cwd()}/`);
const setUpScript = new vm.Script(`(${setUp})()`);

/** The runner enforces the time limit. This one ends the code if the runner itself was killed. */
const timeout = (batch.seconds + 1) * 1000;

/** Packages that online judges load for a solution. Here they come from the project's node_modules. */
const JUDGE_PACKAGES = {
  _: "lodash",
  Queue: "@datastructures-js/queue",
  Deque: "@datastructures-js/deque",
  PriorityQueue: "@datastructures-js/priority-queue",
  MinPriorityQueue: "@datastructures-js/priority-queue",
  MaxPriorityQueue: "@datastructures-js/priority-queue",
};

/** @typedef {{script: NodeScript, starts: number[]}} Program starts holds the line on which each source begins */
/** @type {Map<number, Program>} */
const compiled = new Map();
let muted = false;

/** Writes at once, where a stream would queue the text behind an endless loop. @param {number} to @param {any} text */
function print(to, text) {
  for (let bytes = Buffer.from(text); bytes.length > 0;) {
    try {
      bytes = bytes.subarray(fs.writeSync(to, bytes));
    } catch (error) {
      if (/** @type {any} */ (error).code !== "EAGAIN") process.exit(1);
    }
  }
  return true;
}

/** @param {string} json */
function reply(json) {
  print(1, `\n${process.env.PATTERNDOCS_MARK}${json}\n`);
}

/** Turns imports into calls of require, on the same lines, and drops the word export. @param {string} code */
function withoutModuleSyntax(code) {
  const IMPORT =
    /^[ \t]*import\s+(?:([\w$]+)\s*,?\s*)?(?:\*\s*as\s+([\w$]+)\s*|(\{[^}]*\})\s*)?(?:from\s*)?(["'].*?["'])/gm;
  return code
    .replace(IMPORT, (text, whole, namespace, names, from) => {
      const bindings = [whole && `${whole} = require(${from}).default ?? require(${from})`];
      bindings.push(`${namespace ?? names?.replace(/\s+as\s+/g, ":").replace(/\s+/g, " ") ?? "{}"} = require(${from})`);
      return `const ${bindings.filter(Boolean)};${text.replace(/[^\n]/g, "")}`;
    })
    .replace(/^([ \t]*)export\s*\{[^}]*\}|^([ \t]*)export (?:default )?/gm, (text) => text.replace(/[^\n]/g, " "));
}

/** @param {string} source @param {number} index */
function toScript(source, index) {
  try {
    const code = withoutModuleSyntax(batch.typed ? withoutTypes(source) : source).replace(/^#!/, "//");
    vm.compileFunction(`return async () => {${code}\n}`, [], { filename: "source" });
    return code;
  } catch (/** @type {any} */ error) {
    const line = Number(/^(?:source)?:(\d+)|\[(?:source:)?(\d+):\d+\]/m.exec(error.stack)?.slice(1).join("") ?? 0);
    const message = /^\s*[x×] (.*)/m.exec(error.message)?.[1] ?? error.message;
    throw { failure: { cause: "compile", message, source: index, line } };
  }
}

/** Stripping keeps every line in its place. Enums and parameter properties need more. @param {string} source */
function withoutTypes(source) {
  try {
    return modules.stripTypeScriptTypes(source);
  } catch {
    return modules.stripTypeScriptTypes(source, { mode: "transform" });
  }
}

/** Nests each source in the one before it, which it may then use or shadow. @param {number} index @param {boolean} main */
function compile(index, main) {
  const sources = (batch.programs[index] ?? []).map(toScript);
  const starts = [];
  let text = "(function (require, module, exports, $mute) {";
  for (const [i, source] of sources.entries()) {
    starts.push(text.split("\n").length);
    text += `$mute(${i < sources.length - 1}); return (${main ? "async " : ""}() => {${source}\n;`;
  }
  text += `return (name) => eval(name);${"})()".repeat(sources.length)}})`;
  const program = { script: new vm.Script(text, { filename: "fence" }), starts };
  compiled.set(index, program);
  return program;
}

/** @param {any} error @param {number} index @returns {string} */
function describe(error, index) {
  if (error?.failure) return JSON.stringify(error.failure);
  const missing = /^Cannot find (?:module|package) ('.*?')/.exec(error?.message)?.[1];
  const unsupported = missing ? `${missing} is not installed` : error?.unsupported;
  if (unsupported) return JSON.stringify({ cause: "unsupported", message: unsupported });
  const name = error?.name === "ReferenceError" ? /^(\S+) is not defined/.exec(error.message)?.[1] : undefined;
  const at = Number(/\bat .*\bfence:(\d+)/.exec(error?.stack)?.[1] ?? 0);
  const starts = compiled.get(index)?.starts ?? [];
  const source = Math.max(0, starts.filter((first) => first <= at).length - 1);
  const line = at && at - (starts[source] ?? 1) + 1;
  const message = String(error).replace(/\s+/g, " ").slice(0, 300);
  return JSON.stringify({ cause: name ? "undefined" : "thrown", message, name, source, line });
}

/** Adds what a fence may expect of Node or of an online judge. @param {any} scope */
function furnish(scope) {
  scope.console = new Console({ stdout: process.stdout, stderr: process.stderr });
  scope.console.assert = require("node:assert").ok;
  for (const [name, from] of Object.entries(JUDGE_PACKAGES)) {
    const get = () => (name === "_" ? projectRequire(from) : projectRequire(from)[name]);
    const set = (/** @type {unknown} */ value) => Object.defineProperty(scope, name, { value, writable: true });
    Object.defineProperty(scope, name, { get, set, configurable: true });
  }
}

/** Runs the sources. @param {Function} compiledProgram @param {boolean} main @returns {any} a way to look names up */
function start(compiledProgram, main) {
  const own = { exports: {} };
  const load = Object.assign((/** @type {string} */ name) => projectRequire(name), { main: main ? own : undefined });
  return compiledProgram(load, own, own.exports, (/** @type {boolean} */ on) => (muted = on));
}

/** @param {string} line @param {number} index @returns {string} */
function call(line, index) {
  const program = compiled.get(index) ?? compile(index, false);
  const context = vm.createContext(vm.constants?.DONT_CONTEXTIFY ?? {});
  const shared = { Buffer, TextEncoder, TextDecoder, structuredClone, setTimeout, clearTimeout, performance };
  furnish(Object.assign(context, shared, { process: Object.create(process), global: context }));
  const invoke = setUpScript.runInContext(context);
  context.$call = () => invoke(line, start(program.script.runInContext(context), false));
  return vm.runInContext("$call()", context, { timeout, displayErrors: false });
}

/** Runs a fence as a program, in Node's own context. The process ends when the program has. @param {number} index */
async function runProgram(index) {
  const fail = (/** @type {unknown} */ error) => {
    reply(describe(error, index));
    process.exit(1);
  };
  process.on("uncaughtException", fail).on("unhandledRejection", fail);
  /** @type {any} */ (setTimeout(() => process.exit(1), timeout)).unref();
  furnish(globalThis);
  setUp();
  Object.assign(globalThis, { $call: () => start(compile(index, true).script.runInThisContext(), true) });
  await vm.runInThisContext("$call()", { timeout, displayErrors: false });
}

/** @returns {string} the next request, or nothing at the end */
function nextLine() {
  /** @type {NodeBuffer[]} */
  const blocks = [];
  while (blocks.at(-1)?.at(-1) !== 10) {
    const block = Buffer.allocUnsafe(1 << 16);
    const count = fs.readSync(0, block);
    if (count === 0) return "";
    blocks.push(block.subarray(0, count));
  }
  return Buffer.concat(blocks).toString();
}

/** @param {number} to @returns {(text: unknown, ...rest: unknown[]) => boolean} */
const writer = (to) => (text) => muted || print(to, text);
Object.assign(process.stdout, { write: writer(1) });
Object.assign(process.stderr, { write: writer(2) });
if (batch.typed) withoutTypes("");
reply("{}");
for (let line = nextLine(); ; line = nextLine()) {
  if (!line) process.exit(0);
  const request = JSON.parse(line);
  if (!request.class && request.calls.length === 0) {
    runProgram(request.program);
    break;
  }
  try {
    reply(call(line, request.program));
  } catch (error) {
    reply(describe(error, request.program));
  }
}
