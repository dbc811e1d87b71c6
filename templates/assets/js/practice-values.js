"use strict";

/* exported PdValues */
/** Reads and writes JSON and Python literals, and keeps every digit of a number. Nothing is evaluated. */
const PdValues = (() => {
  const TOKEN =
    /\s*("[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d{1,3})?(?!\w)|[\p{L}\w]+|\S)/giu;
  const CLOSERS = new Map(["[]", "()", "{}"].map((pair) => [pair[0], pair[1]]));
  const WORDS = new Map(Object.entries({ true: true, false: false, null: null, none: null, nil: null }));

  /** @param {PdValue | undefined} value @returns {value is {digits: string}} */
  const isNumber = (value) => typeof value === "object" && value !== null && "digits" in value;

  /** @param {PdValue | undefined} value @returns {PdValue[]} none for any value but a list */
  const items = (value) => (Array.isArray(value) ? value : []);

  /** @param {PdValue} value @returns {string} compact JSON */
  function write(value) {
    if (isNumber(value)) return value.digits;
    if (Array.isArray(value)) return `[${value.map(write)}]`;
    if (!(value instanceof Map)) return JSON.stringify(value);
    return `{${[...value.keys()].sort().map((key) => `${JSON.stringify(key)}:${write(value.get(key) ?? null)}`)}}`;
  }

  /** @param {string} token @returns {PdValue} */
  function scalar(token) {
    if (/^["']./.test(token)) {
      return token.slice(1, -1).replace(/\\(?:u([\da-f]{4})|(.))/gi, (whole, code, letter) => {
        if (code) return String.fromCharCode(parseInt(code, 16));
        return "\n\t\r\b\f\"'\\/"["ntrbf\"'\\/".indexOf(letter)] ?? whole;
      });
    }
    if (/^[-+]?\.?\d/.test(token) && !/^[-+]?0\d|[^-+.\de]/i.test(token) && !Number.isNaN(Number(token))) {
      return { digits: token.replace(/^\+/, "").replace(/^(-?)\./, "$10.") };
    }
    const word = WORDS.get(token.toLowerCase());
    if (word === undefined) throw new SyntaxError(token);
    return word;
  }

  /** @param {string[]} tokens the rest of the text, last first @returns {PdValue} */
  function next(tokens) {
    const token = tokens.pop() ?? "";
    const closer = CLOSERS.get(token);
    if (!closer) return scalar(token);
    const [list, members] = [/** @type {PdValue[]} */ ([]), new Map()];
    while (tokens.at(-1) !== closer) {
      const item = next(tokens);
      if (closer === "}" && tokens.at(-1) === ":" && tokens.pop()) {
        members.set(typeof item === "string" ? item : write(item), next(tokens));
      } else list.push(item);
      if (tokens.at(-1) !== closer && tokens.pop() !== ",") throw new SyntaxError(closer);
    }
    tokens.pop();
    if (closer !== "}") return list;
    // A Python set is read as a list in a fixed order, so that equal sets are equal.
    return list.length > 0 ? list.sort((a, b) => (write(a) < write(b) ? -1 : 1)) : members;
  }

  /**
   * Values that commas or spaces part, each perhaps after `name =`.
   * @param {string} text
   * @returns {{name: string, value: PdValue}[] | undefined} nothing if the text is anything else
   */
  function readAll(text) {
    const tokens = Array.from(text.matchAll(TOKEN), (match) => match[1] ?? "").reverse();
    const found = [];
    try {
      while (tokens.length > 0) {
        const name = tokens.at(-2) === "=" ? (tokens.splice(-2)[1] ?? "") : "";
        found.push({ name, value: next(tokens) });
        if (tokens.at(-1) === ",") tokens.pop();
      }
    } catch {
      return undefined;
    }
    return found;
  }

  /** @param {string} text @returns {PdValue | undefined} nothing unless the text is one value */
  function read(text) {
    const [first, ...rest] = readAll(text) ?? [];
    return first?.name === "" && rest.length === 0 ? first.value : undefined;
  }

  /** @param {string} json of a list */
  const list = (json) => items(read(json));

  return { isNumber, items, write, read, readAll, list };
})();
