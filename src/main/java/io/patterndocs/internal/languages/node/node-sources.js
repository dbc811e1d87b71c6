// Turns a program's sources into one script, and finds a line of that script in the sources again.
const modules = require("node:module");
const vm = require("node:vm");

const IMPORT =
  /^[ \t]*import\s+(?:([\w$]+)\s*,?\s*)?(?:\*\s*as\s+([\w$]+)\s*|(\{[^}]*\})\s*)?(?:from\s*)?(["'].*?["'])/gm;
const NAMED_DEFAULT = /^([ \t]*)export default (?:async )?(?:function[\s*]+|class\s+(?!extends\b))([\w$]+)/m;
const NEWER_SYNTAX = /^\s*(?:await )?using \w+ =|\/[a-z]*v[a-z]*\s*[.,;)]/;

/** Turns imports into calls of require, and exports into declarations, on the same lines. @param {string} code */
function withoutModuleSyntax(code) {
  const named = NAMED_DEFAULT.exec(code)?.[2];
  return code
    .replace(IMPORT, (text, whole, namespace, names, from) => {
      const bindings = [whole && `${whole} = require(${from}).default ?? require(${from})`];
      bindings.push(`${namespace ?? names?.replace(/\s+as\s+/g, ":").replace(/\s+/g, " ") ?? "{}"} = require(${from})`);
      return `const ${bindings.filter(Boolean)};${text.replace(/[^\n]/g, "")}`;
    })
    .replace(/^([ \t]*)export default\b/gm, named ? "$1" : "$1exports.default =")
    .replace(/^[ \t]*export(?:\s*\{[^}]*\}| )/gm, (text) => text.replace(/[^\n]/g, " "))
    .replace(/^#!/, "//");
}

/**
 * Stripping keeps every line in its place. Enums, namespaces and parameter properties need a transform, which moves
 * lines, and which Node.js 26 no longer has.
 * @param {string} source @returns {{code: string, map?: NodeSourceMap}}
 */
function withoutTypes(source) {
  try {
    return { code: modules.stripTypeScriptTypes(source) };
  } catch (notStripped) {
    try {
      const transformed = modules.stripTypeScriptTypes(source, { mode: "transform", sourceMap: true });
      const [code = "", map = ""] = transformed.split(/\/\/# sourceMappingURL=.*base64,(?=\S*\s*$)/);
      return { code, map: new modules.SourceMap(JSON.parse(Buffer.from(map, "base64").toString())) };
    } catch (error) {
      throw /** @type {any} */ (error).code === "ERR_INVALID_ARG_VALUE" ? notStripped : error;
    }
  }
}

/** @param {NodeSourceMap | undefined} map @param {number} line @param {number} column */
function originalLine(map, line, column) {
  return map && line ? (map.findEntry(line - 1, column).originalLine ?? -1) + 1 : line;
}

/** @param {string} source @param {number} index @param {boolean} typed */
function toScript(source, index, typed) {
  /** @type {ReturnType<typeof withoutTypes>} */
  let plain = { code: source };
  try {
    if (typed) plain = withoutTypes(source);
    const code = withoutModuleSyntax(plain.code);
    vm.compileFunction(`return async () => {${code}\n}`, [], { filename: "source" });
    return { code, map: plain.map };
  } catch (/** @type {any} */ error) {
    const at = Number(/^(?:source)?:(\d+)|\[(?:source:)?(\d+):\d+\]/m.exec(error.stack)?.slice(1).join("") ?? 0);
    const line = originalLine(plain.map, at, Infinity);
    const message = /^\s*[x×] (.*)/m.exec(error.message)?.[1] ?? error.message;
    const lacked =
      error.code === "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX" ||
      (parseInt(process.versions.node) < 24 && NEWER_SYNTAX.test(source.split("\n")[line - 1] ?? ""));
    const failure = lacked
      ? { cause: "too_old", message: `Node.js ${process.versions.node} cannot run it: ${message}` }
      : { cause: "compile", message };
    throw { failure: { ...failure, source: index, line } };
  }
}

/**
 * Nests each source in the one before it, which it may then use or shadow. The script's value is a function that runs
 * them, and gives a way to look names up.
 * @param {string[]} sources @param {boolean} typed @param {boolean} main
 */
function compile(sources, typed, main) {
  let text = "(function (require, module, exports, $mute) {";
  const parts = sources.map((source, i) => {
    const part = { ...toScript(source, i, typed), first: text.split("\n").length };
    text += `$mute(${i < sources.length - 1}); return (${main ? "async " : ""}() => {${part.code}\n;`;
    return part;
  });
  text += `return ($name) => eval($name);${"})()".repeat(sources.length)}})`;
  /** @param {number} line @param {number} column */
  const locate = (line, column) => {
    const source = parts.findLastIndex((part) => part.first <= line);
    return { source, line: originalLine(parts[source]?.map, line - (parts[source]?.first ?? 1) + 1, column - 1) };
  };
  return { script: new vm.Script(text, { filename: "fence" }), text, locate };
}

/** Loads the TypeScript parser, so that the first call is not charged for that. */
function warmUp() {
  withoutTypes("");
}

module.exports = { compile, warmUp };
