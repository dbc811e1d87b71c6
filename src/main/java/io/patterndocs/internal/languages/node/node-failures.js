// Gives the typed cause of whatever a call threw.

/** @type {any} */
const global = globalThis;

/** Methods that a supported Node.js may lack, beside an object that has them where it does not. */
const NEWER_METHODS = [
  [[], "toSorted toReversed toSpliced with"],
  ["", "isWellFormed toWellFormed"],
  [new Set(), "union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom"],
  [new Map(), "getOrInsert getOrInsertComputed"],
  [[].values(), "toArray take drop"],
].flatMap(([holder, names]) => `${names}`.split(" ").filter((name) => !(name in Object(holder))));

const NEWER_STATICS =
  /\b(?:(?:Object|Map)\.groupBy|Array\.fromAsync|Promise\.(?:withResolvers|try)|RegExp\.escape|Error\.isError|Math\.(?:sumPrecise|f16round)|Iterator\.concat) is not a function/;
const ITERATOR_HELPER =
  /\.(?:keys|values|entries)\(\.\.\.\)\.(?:map|filter|reduce|flatMap|forEach|some|every|find) is not/;
const NEWER_GLOBALS = /^(?:Iterator|Temporal|Float16Array|(?:Async)?DisposableStack|crypto|navigator) is not defined/;

/** @param {string} message */
function needsNewerNode(message) {
  return (
    NEWER_METHODS.includes(/\.(\w+) is not a function/.exec(message)?.[1] ?? "") ||
    NEWER_STATICS.test(message) ||
    NEWER_GLOBALS.test(message) ||
    (!global.Iterator && ITERATOR_HELPER.test(message))
  );
}

/** @param {any} error @param {boolean} starved @returns {string} */
function causeOf(error, starved) {
  if (error?.code === "ERR_WORKER_OUT_OF_MEMORY") return "exhausted";
  if (starved) return "no_input";
  if (error?.name === "AssertionError") return "assertion";
  if (error?.code === "ENOENT") return "no_file";
  if (error?.name === "RangeError" && /call stack size|allocation failed/.test(error.message)) return "exhausted";
  // Every list and tree has nulls in it, so an error on null does not show that an argument had the wrong type.
  return error?.name === "TypeError" && !/ of null\b/.test(error.message) ? "wrong_type" : "thrown";
}

/**
 * @param {any} error has a member `failure` if the driver threw it
 * @param {(line: number, column: number) => {source: number, line: number}} [locate] takes a place in the script
 * @param {boolean} [starved] whether the code has read standard input
 * @returns {object} the reply
 */
module.exports = function describe(error, locate, starved = false) {
  if (error?.failure) return error.failure;
  const frame = /\bat .*\bfence:(\d+):(\d+)/.exec(error?.stack);
  const place = frame && locate?.(Number(frame[1]), Number(frame[2]));
  const text = typeof error === "object" && !error?.toString ? JSON.stringify(error) : String(error);
  const message = text.replace(/\s+/g, " ").slice(0, 300);
  const missing = /^Cannot find (?:module|package) ('.*?')/.exec(error?.message)?.[1];
  const name = error?.name === "ReferenceError" && /^(\S+) is not defined/.exec(error.message)?.[1];
  if (missing) return { ...place, cause: "not_installed", message: `${missing} is not installed` };
  if (!frame && /^.*\n\s+at .*\bvalues:\d/.test(error?.stack) && error.name !== "RangeError") {
    return { cause: "driver", message };
  }
  if (needsNewerNode(String(error?.message))) {
    return { ...place, cause: "too_old", message: `Node.js ${process.versions.node} cannot run it: ${message}` };
  }
  return name ? { ...place, cause: "undefined", message, name } : { ...place, cause: causeOf(error, starved), message };
};
