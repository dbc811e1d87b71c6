// Makes one call on a reader's JavaScript, with the modules of the driver for Node.js. Its first message brings those.
(() => {
  const MOST_SHOWN = 10_000;
  const MOST_PRINTED = 1 << 20;
  /** Online judges load these from packages. The code is not wrong to expect them. */
  const FROM_PACKAGES = /^(?:_|Queue|Deque|(?:Min|Max)?PriorityQueue)$/;
  const send = postMessage.bind(globalThis);
  // eslint-disable-next-line no-eval -- Running the reader's code is this worker's job.
  const evaluate = eval;
  /** @type {Record<string, any>} */
  const modules = {};

  /** The line of a syntax error, which Chromium tells only to a listener. @param {any} error */
  function lineOf(error) {
    let line = 0;
    addEventListener("error", (event) => ((line = event.lineno), event.preventDefault()), { once: true });
    reportError(error);
    return error.lineNumber ?? line;
  }

  /** As much of Node's own modules as the driver needs. */
  const vm = {
    /** @param {string} code */
    compileFunction(code) {
      try {
        evaluate(`(function () {${code}})`);
      } catch (/** @type {any} */ error) {
        throw { message: String(error), stack: `source:${lineOf(error)}` };
      }
    },
    Script: class {},
  };

  /** @param {Record<string, string>} files */
  function load(files) {
    for (const [name, text] of Object.entries(files)) {
      const own = { exports: {} };
      const wrapped = `(function (module, require, process) {${text}\n})\n//# sourceURL=${name.slice(0, -3)}`;
      evaluate(wrapped)(own, () => vm, { versions: { node: "Infinity" } });
      modules[name] = own.exports;
    }
  }

  /** @param {any} value @param {unknown[]} around the objects that hold it @returns {string} */
  function inspect(value, around) {
    if (typeof value === "string" && around.length > 0) return JSON.stringify(value);
    if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
    if (around.includes(value) || around.length > 5) return "…";
    const inner = (/** @type {unknown} */ item) => inspect(item, [...around, value]);
    const name = ["Object", "Array", undefined].includes(value.constructor?.name) ? "" : `${value.constructor.name} `;
    if (value instanceof Map) return `${name}{${[...value].map((pair) => pair.map(inner).join(" => ")).join(", ")}}`;
    if ("length" in value || value instanceof Set) return `${name}[${Array.from(value, inner).join(", ")}]`;
    const members = Object.entries(value).map(([key, item]) => `${key}: ${inner(item)}`);
    return `${name}{${members.join(", ")}}`;
  }

  function captureConsole() {
    let count = 0;
    /** @param {unknown[]} values */
    const print = (...values) => {
      const text = `${values.map((it) => inspect(it, [])).join(" ")}\n`;
      if (count <= MOST_SHOWN) send({ printed: text.slice(0, MOST_SHOWN + 1) });
      if (count <= MOST_PRINTED && count + text.length > MOST_PRINTED) send({ reply: { cause: "flood" } });
      count += text.length;
    };
    for (const name of "log info debug warn error dir table trace".split(" ")) Reflect.set(console, name, print);
    /** @param {unknown} holds @param {string} [message] */
    const assert = (holds, message = "the assertion is false") => {
      if (!holds) throw Object.assign(new Error(message), { name: "AssertionError" });
    };
    Object.assign(console, { assert });
  }

  /** @param {string} name @returns {never} */
  function noPackage(name) {
    throw new Error(`Cannot find module '${name}'`);
  }

  /** @param {PdRequest & {call: PdCall, code: string}} request @returns {object} the reply */
  function call(request) {
    let program;
    try {
      program = modules["node-sources.js"].compile([request.code], false, false);
      const { owner, names } = modules["javascript-names.js"](request.code, request);
      /** @param {PdInvocation} it */
      const json = ({ method, arguments: values, types, result = "" }) =>
        `{"arguments":${values},${JSON.stringify({ method: names.get(method) ?? method, types, result }).slice(1)}`;
      const line = `{"class":"${owner}","new":${json(request.call.new)},"calls":[${request.call.calls.map(json)}]}`;
      const own = { exports: {} };
      const wrapped = evaluate(`${program.text}\n//# sourceURL=fence`);
      const run = () => wrapped(noPackage, own, own.exports, () => {});
      return { returned: modules["node-values.js"]()(line, program.text, own, run) };
    } catch (/** @type {any} */ error) {
      // Firefox and Safari write a frame as "name@place".
      if (error instanceof Error) error.stack = error.stack?.replace(/^.*@(?=fence:)/gm, "at ");
      const failure = modules["node-failures.js"](error, program?.locate);
      if (FROM_PACKAGES.test(failure.name)) return { ...failure, cause: "not_installed" };
      if (failure.cause === "too_old") return { ...failure, message: String(error) };
      return /call stack size|too much recursion/.test(failure.message) ? { ...failure, cause: "stack" } : failure;
    }
  }

  /** Has the driver's code compiled while the worker waits. */
  function warmUp() {
    const invocation = { method: "first", arguments: "[[1]]", types: ["number[]"] };
    const trial = { new: invocation, calls: [invocation] };
    call({ job: "call", code: "const first = (all) => all[0];", members: ["first"], call: trial });
  }

  onmessage = ({ data }) => {
    if (data.files) return load(data.files);
    if (data.spare) return warmUp();
    captureConsole();
    return send({ reply: call(data) });
  };
})();
