// Finds the definitions of a reader's code that stand for the starter's.

const fold = (/** @type {string} */ name) => name.replaceAll("_", "").toLowerCase();

/**
 * @param {string} code
 * @param {{owner: string, design: boolean, members: string[]}} wanted
 * @returns {{owner: string, names: Map<string, string>}} the class, which is empty for functions, and the members' names
 */
module.exports = function find(code, { owner, design, members }) {
  const bare = code.replace(/\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g, " ");
  const all = (/** @type {RegExp} */ pattern) => [...bare.matchAll(pattern)].map((it) => it.slice(1).join(""));
  const words = all(/([\p{L}\w$]+)/gu);
  const declared = all(/\b(?:function[\s*]+|(?:const|let|var)\s+)([\p{L}\w$]+)/gu);
  const classes = all(/\bclass\s+([\w$]+)|([\w$]+)\.prototype\b/g).filter((name) => !name.endsWith("Node"));
  /** @param {string} name @param {string[]} among */
  const like = (name, among) => (among.includes(name) ? name : among.find((it) => fold(it) === fold(name)));
  /** @param {string[]} among */
  const named = (among) => new Map(members.map((it) => [it, like(it, among) ?? ""]));

  if (!design && members.every((it) => like(it, declared))) return { owner: "", names: named(declared) };
  const found = like(owner, [...classes, ...declared]) ?? classes.at(-1);
  if (found && members.every((it) => like(it, words))) return { owner: found, names: named(words) };
  const outermost = all(/^function[\s*]+([\w$]+)|^(?:const|let|var)\s+([\w$]+)\s*=\s*(?:function\b|[^=\n]*=>)/gm);
  if (!design && members.length === 1 && outermost.length === 1) {
    return { owner: "", names: new Map([[members[0] ?? "", outermost[0] ?? ""]]) };
  }
  throw {
    failure: { cause: "no_entry", message: members.find((it) => !like(it, words)) ?? (design ? owner : members[0]) },
  };
};
