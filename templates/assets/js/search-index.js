/* exported PdIndex */
/**
 * @typedef {object} PdPosting a word in a section; section 0 is the page's title and keywords
 * @property {number} page
 * @property {number} section
 * @property {number} body from 0 to 1, how much the section's body uses the word
 * @property {number} heading the heading's length in words if the word is in it, else 0
 *
 * @typedef {{ id: string, heading: string, prose: string, code: string }} PdSection
 * @typedef {{ version: string, words: number, endings: number, texts: number, languages: string[], pages: number[] }} PdManifest
 * @typedef {[number, number, string, string, string, [string, string, string, string][]]} PdRun
 */

/** Reads the pieces that the generator's `search` package wrote, each when it is first needed. */
const PdIndex = (() => {
  const RUN = 4;
  /** @type {Map<string, Promise<unknown>>} */
  const pieces = new Map();

  /**
   * @param {string} name
   * @param {string | number} version
   */
  function load(name, version) {
    let piece = pieces.get(name);
    if (!piece) {
      piece = PdPage.load(`assets/search/${name}.js?v=${version}`).then((script) => {
        script.remove();
        return Reflect.get(script, "piece");
      });
      piece.catch(() => pieces.delete(name));
      pieces.set(name, piece);
    }
    return piece;
  }

  /** Never from the browser's cache, since it names the version of all the rest. */
  const manifest = () => /** @type {Promise<PdManifest>} */ (load("index", Date.now()));

  /**
   * @param {"words" | "endings" | "texts"} kind
   * @param {number} first
   * @param {number} second
   */
  async function pieceFor(kind, first, second) {
    const index = await manifest();
    const number = (Math.imul(first * 65_599 + second, 0x9e3779b1) >>> 12) % index[kind];
    return load(kind.charAt(0) + number, index.version);
  }

  /**
   * @param {string} word
   * @returns {Promise<[string, string][]>} words with their encoded postings: all that begin as this one does, and others
   */
  async function beginningLike(word) {
    const second = word.length === 1 || PdWords.isIdeographic(word) ? 0 : word.charCodeAt(1);
    const list = /** @type {string[]} */ (await pieceFor("words", word.charCodeAt(0), second));
    return list.flatMap((known, index) => (index % 2 === 0 ? [[known, list[index + 1] ?? ""]] : []));
  }

  /** @param {string} word of two letters or more */
  function endingLike(word) {
    const loading = pieceFor("endings", word.charCodeAt(word.length - 2), word.charCodeAt(word.length - 1));
    return /** @type {Promise<string[]>} */ (loading);
  }

  /** @param {string} encoded as `Postings` in the generator describes */
  function decode(encoded) {
    let at = 0;
    const number = () => {
      let value = 0;
      for (let scale = 1; ; scale *= 32) {
        const code = encoded.charCodeAt(at++);
        if (code >= 93) value += (code - 93) * scale;
        else return value + (code - 35) * scale;
      }
    };
    /** @type {PdPosting[]} */
    const postings = [];
    for (let page = -1, section = 0; at < encoded.length;) {
      const step = number();
      if (step % 2 === 1) page += step >> 1;
      section = step % 2 === 1 ? number() : section + (step >> 1);
      const weight = number();
      postings.push({ page, section, body: (weight & 7) / 7, heading: weight >> 3 });
    }
    return postings;
  }

  /**
   * @param {number} page
   * @param {number} section for 0, the page itself, the text is the page's first
   */
  async function text(page, section) {
    const wanted = Math.floor(Math.max(0, section - 1) / RUN);
    const runs = /** @type {PdRun[]} */ (await pieceFor("texts", page, wanted));
    const run = runs.find(([owner, index]) => owner === page && index === wanted);
    if (!run) throw new Error("the index has changed");
    const [, , address, title, kind, stored] = run;
    /** @type {PdSection[]} */
    const sections = stored.map(([id, heading, prose, code]) => ({ id, heading, prose, code }));
    const found = section === 0 ? sections.find(({ prose }) => prose.trim()) : sections[(section - 1) % RUN];
    return { address, title, kind, section: found ?? { id: "", heading: "", prose: "", code: "" } };
  }

  return { manifest, beginningLike, endingLike, decode, text, forget: () => pieces.clear() };
})();
