// Makes calls on JavaScript and TypeScript fences, each in a new context. DriverCalls.java describes the protocol.
const fs = require("node:fs");
const vm = require("node:vm");
const threads = require("node:worker_threads");
const describe = require("./node-failures.js");
const { furnish, input, load } = require("./node-names.js");
const { compile, warmUp } = require("./node-sources.js");
const setUp = require("./node-values.js");

/** @type {{typed: boolean, seconds: number, programs: string[][]}} */
const batch = JSON.parse(fs.readFileSync(`${__dirname}/batch.json`, "utf8"));
const setUpScript = new vm.Script(`(${setUp})()`, { filename: "values" });

/** The runner enforces the time limit. This one ends the code if the runner itself was killed. */
const timeout = (batch.seconds + 1) * 1000;

/** @type {Map<number, ReturnType<typeof compile>>} */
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

/** @param {unknown} error @param {number} index */
function replyWithFailure(error, index) {
  reply(JSON.stringify(describe(error, compiled.get(index)?.locate, input.wasRead)));
}

/** @param {number} index @param {boolean} main */
function program(index, main) {
  const known = compiled.get(index) ?? compile(batch.programs[index] ?? [], batch.typed, main);
  compiled.set(index, known);
  return known;
}

/** Runs the sources. @param {Function} wrapped @param {{exports: any}} own @param {boolean} main */
function start(wrapped, own, main) {
  const ownRequire = Object.assign((/** @type {string} */ name) => load(name), { main: main ? own : undefined });
  return wrapped(ownRequire, own, own.exports, (/** @type {boolean} */ on) => (muted = on));
}

/** Replies to each request of a line. They share one context. @param {string[]} requests @param {number} index */
function answer(requests, index) {
  const { script, text } = program(index, false);
  const context = vm.createContext(vm.constants?.DONT_CONTEXTIFY ?? {});
  furnish(context);
  const invoke = setUpScript.runInContext(context);
  context.$call = () => {
    for (const request of requests) {
      const own = { exports: {} };
      reply(invoke(request, text, own, () => start(script.runInContext(context), own, false)));
    }
  };
  vm.runInContext("$call()", context, { timeout, displayErrors: false });
}

/** Runs a fence as a program, in Node's own context. The process ends when the program has. @param {number} index */
async function runProgram(index) {
  const fail = (/** @type {unknown} */ error) => {
    replyWithFailure(error, index);
    process.exit(1);
  };
  process.on("uncaughtException", fail).on("unhandledRejection", fail);
  /** @type {any} */ (setTimeout(() => process.exit(1), timeout)).unref();
  furnish(globalThis);
  setUp();
  const $call = () => start(program(index, true).script.runInThisContext(), { exports: {} }, true);
  Object.assign(globalThis, { $call });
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

function serve() {
  /** @param {number} to @returns {(text: unknown, ...rest: unknown[]) => boolean} */
  const writer = (to) => (text) => muted || print(to, text);
  Object.assign(process.stdout, { write: writer(1) });
  Object.assign(process.stderr, { write: writer(2) });
  input.watch();
  if (batch.typed) warmUp();
  reply("{}");
  for (let line = nextLine(); line; line = nextLine()) {
    const requests = line.split("\t");
    const request = JSON.parse(requests[0] ?? "");
    input.wasRead = false;
    if (!request.class && request.calls.length === 0) return runProgram(request.program);
    try {
      answer(requests, request.program);
    } catch (error) {
      replyWithFailure(error, request.program);
    }
  }
  return process.exit(0);
}

// Only a worker's stack can be made large enough for deep recursion on every system.
if (threads.isMainThread) {
  new threads.Worker(__filename, { resourceLimits: { stackSizeMb: 64 }, stdout: true, stderr: true })
    .on("error", (error) => reply(JSON.stringify({ ...describe(error), restart: true })))
    .on("exit", (status) => process.exit(status));
} else {
  serve();
}
