/* exported PdMatch */
/**
 * @typedef {{ word: string, postings: string, quality: number }} PdSpelling a word of the index that answers one of the query
 * @typedef {{ word: string, spellings: PdSpelling[] }} PdTerm
 */

/** Finds, for each word of a query, the words of the index that the reader may mean. */
const PdMatch = (() => {
  const MOST_WORDS = 12;
  const MOST_CORRECTIONS = 3;

  /**
   * Whether one insertion, deletion, replacement or swap of neighbours turns one word into the other.
   * @param {string} a
   * @param {string} b
   */
  function oneTypoApart(a, b) {
    if (Math.abs(a.length - b.length) > 1) return false;
    let at = 0;
    while (at < a.length && a[at] === b[at]) at++;
    if (a.length !== b.length) return a.slice(at + 1) === b.slice(at) || a.slice(at) === b.slice(at + 1);
    const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
    return a.slice(at + (swapped ? 2 : 1)) === b.slice(at + (swapped ? 2 : 1));
  }

  /** @param {string} word */
  const singular = (word) =>
    word.length > 3 ? word.replace(/ies$/, "y").replace(/(ss|sh|ch|x)es$|([^s])s$/, "$1$2") : word;

  /**
   * @param {string} typed
   * @param {string} word
   * @returns {number} from 0 to 1
   */
  function likeness(typed, word) {
    if (word === typed) return 1;
    if (PdWords.isIdeographic(typed)) return Number(word.startsWith(typed));
    if (typed.length < 2 || word[0] !== typed[0]) return 0;
    if (singular(word) === singular(typed)) return 0.95;
    // 84 is not the start of 847.
    if (/\d$/.test(typed) && /^\d/.test(word.slice(typed.length))) return 0;
    return word.startsWith(typed) ? 0.45 + (0.4 * typed.length) / word.length : 0;
  }

  /**
   * @param {string} typed
   * @param {(word: string) => number} judge
   * @returns {Promise<PdSpelling[]>} from the piece for words that begin like the typed one
   */
  async function lookUp(typed, judge) {
    const words = await PdIndex.beginningLike(typed);
    return words.map(([word, postings]) => ({ word, postings, quality: judge(word) })).filter(({ quality }) => quality);
  }

  /** @param {string} typed */
  const exactly = (typed) => lookUp(typed, (word) => Number(word === typed));

  /**
   * One typo leaves a word's first two letters or its last two as they are, unless it swaps the middle two of four.
   * @param {string} typed
   */
  async function corrections(typed) {
    if (/^\d+$/.test(typed)) return lookUp(typed, (word) => (/^\d+$/.test(word) && word.startsWith(typed) ? 0.5 : 0));
    if (typed.length < 3 || PdWords.isIdeographic(typed)) return [];
    const [near, endings] = await Promise.all([
      lookUp(typed, (word) => Number(word.length > 2 && oneTypoApart(typed, word))),
      PdIndex.endingLike(typed),
    ]);
    const others = endings.filter((word) => oneTypoApart(typed, word) && !near.some((known) => known.word === word));
    if (typed.length === 4) others.unshift(typed.replace(/^(.)(.)(.)/, "$1$3$2"));
    const found = [...near, ...(await Promise.all(others.slice(0, 2 * MOST_CORRECTIONS).map(exactly))).flat()];
    if (found.length === 0 && typed.length > 4) {
      // The word may be unfinished as well.
      const lengths = [typed.length - 1, typed.length, typed.length + 1];
      return lookUp(typed, (word) => (lengths.some((length) => oneTypoApart(typed, word.slice(0, length))) ? 0.6 : 0));
    }
    // The more a word is used, the likelier it is the one meant.
    found.sort((a, b) => b.postings.length - a.postings.length);
    return found.slice(0, MOST_CORRECTIONS).map((spelling, place) => ({ ...spelling, quality: place ? 0.5 : 0.9 }));
  }

  /**
   * @param {string} typed
   * @param {Promise<PdSpelling[]>[]} wholes longer words that contain it and more of the query
   * @param {number} worth of the word when it is found apart from the rest of its name
   * @returns {Promise<PdTerm>}
   */
  async function term(typed, wholes, worth) {
    const [alike, ...longer] = await Promise.all([lookUp(typed, (word) => likeness(typed, word)), ...wholes]);
    // If the index has the whole compound name, its parts are matched exactly and not as prefixes.
    const complete = worth < 1 && longer[0]?.some(({ quality }) => quality === 1);
    const own = complete ? alike.filter(({ word }) => word === typed) : alike;
    const known = own.length > 0 || longer.some((spellings) => spellings.length > 0);
    const alone = (known ? own : await corrections(typed)).map((one) => ({ ...one, quality: one.quality * worth }));
    return { word: typed, spellings: [...longer.flat(), ...alone] };
  }

  /**
   * @param {string} query
   * @returns {Promise<PdTerm[]>}
   */
  function terms(query) {
    // "LeetCode 76" asks for problem 76, whose page need not have that word.
    const plain = query.replace(/\b(?:leetcode|lc|problem)\s*#?(?=\d)/gi, " ");
    const names = PdWords.names(plain).map((parts) => parts.map(({ word }) => word));
    const wholes = names.map((parts) => parts.join(""));
    /** @type {Map<string, Promise<PdTerm>>} */
    const found = new Map();
    names.forEach((parts, index) => {
      const whole = parts.join("");
      const chinese = PdWords.isIdeographic(whole);
      const compound = !chinese && parts.length > 1;
      // The last character of a run of Chinese is already in the last pair.
      for (const part of chinese && parts.length > 1 ? parts.slice(0, -1) : parts) {
        if (found.has(part) || found.size === MOST_WORDS) continue;
        const longer = compound ? [lookUp(whole, (word) => likeness(whole, word))] : [];
        // "bit mask" finds "bitmask".
        for (const pair of [wholes.slice(Math.max(0, index - 1), index + 1), wholes.slice(index, index + 2)]) {
          if (!chinese && pair.length === 2 && !/^\d+$/.test(pair.join(""))) longer.push(exactly(pair.join("")));
        }
        found.set(part, term(part, longer, compound ? 0.6 : 1));
      }
    });
    return Promise.all(found.values());
  }

  return { terms };
})();
