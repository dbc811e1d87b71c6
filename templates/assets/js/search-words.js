"use strict";

/* exported PdWords */
/** @typedef {{ word: string, start: number, end: number }} PdWord a word as the index spells it, and where it stood */

/** Cuts text into words by the rules that made the index (`Tokenizer` in the generator). */
const PdWords = (() => {
  const IDEOGRAPH = String.raw`[\u3041-\u30fa\u30fc-\u30ff\u3400-\u9fff\uac00-\ud7a3\uf900-\ufaff\u{20000}-\u{3ffff}]`;
  const LOWER = String.raw`(?:(?!${IDEOGRAPH}|[\ufe00-\ufe0f])[\p{Ll}\p{Lt}\p{Lm}\p{Lo}\p{Mn}\p{Mc}])`;
  const SIGNED = String.raw`[cC]\+\+|[cCfF]#(?![a-z])|(?:[aAbBdDrR]\*|[bB]\+)(?![\w(*+=])`;
  const NAME = new RegExp(String.raw`(${IDEOGRAPH}+)|(${SIGNED})|(?:${LOWER}|[\p{Lu}\p{Nd}_])+`, "gu");
  const PART = new RegExp(String.raw`\p{Lu}?${LOWER}+|\p{Lu}+(?!${LOWER})|\p{Nd}+`, "gu");
  const STARTS_WITH_IDEOGRAPH = new RegExp(`^${IDEOGRAPH}`, "u");

  /** @param {string} part */
  function fold(part) {
    const plain = part.normalize("NFKD").toLowerCase();
    return plain.replace(/[^\p{L}\p{Mc}\p{Nd}]/gu, "").replace(/^0+(?=.)/, "");
  }

  /**
   * Each pair of neighbours, and the last character alone.
   * @param {string} run
   * @param {number} offset
   * @returns {PdWord[]}
   */
  function pairs(run, offset) {
    let next = offset;
    return [...run].map((character, index, characters) => {
      const word = character + (characters[index + 1] ?? "");
      const start = next;
      next += character.length;
      return { word, start, end: start + word.length };
    });
  }

  /**
   * @param {string} text
   * @returns {PdWord[][]} the parts of each name, or the pairs of each run of Chinese
   */
  function names(text) {
    return [...text.matchAll(NAME)]
      .map(({ 0: name, 1: run, 2: signed, index: offset }) => {
        if (run) return pairs(run, offset);
        if (signed) return [{ word: signed.toLowerCase(), start: offset, end: offset + signed.length }];
        return [...name.matchAll(PART)]
          .map(({ 0: part, index }) => ({ word: fold(part), start: offset + index, end: offset + index + part.length }))
          .filter(({ word }) => word !== "");
      })
      .filter((parts) => parts.length > 0);
  }

  return {
    names,
    /** @param {string} word */
    isIdeographic: (word) => STARTS_WITH_IDEOGRAPH.test(word),
  };
})();
