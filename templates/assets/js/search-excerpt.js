/* exported PdExcerpt */
/** @typedef {{ start: number, end: number, term: number }} PdSpan */

/** Shows where a text has the query's words. */
const PdExcerpt = (() => {
  const LENGTH = 170;
  const LEAD = 30;

  /**
   * @param {string} text
   * @param {PdTerm[]} terms
   * @returns {PdSpan[]} in order; they may overlap
   */
  function spans(text, terms) {
    /** @type {Map<string, number>} */
    const wanted = new Map(terms.flatMap(({ spellings }, term) => spellings.map(({ word }) => [word, term])));
    return PdWords.names(text).flatMap((parts) => {
      const whole = { word: parts.map(({ word }) => word).join(""), start: parts[0]?.start ?? 0 };
      const found = parts.filter(({ word }) => wanted.has(word));
      const exact = terms.filter(({ spellings }) => spellings.some(({ word }) => word === whole.word));
      if (parts.length > 1 && (exact.length > 1 || (exact.length === 1 && found.length === 0))) {
        return exact.map((term) => ({ start: whole.start, end: parts.at(-1)?.end ?? 0, term: terms.indexOf(term) }));
      }
      return found.map(({ word, start, end }) => {
        const term = wanted.get(word) ?? 0;
        const typed = terms[term]?.word ?? word;
        return { start, end: PdWords.isIdeographic(word) ? start + typed.length : end, term };
      });
    });
  }

  /**
   * @param {string} text
   * @param {PdSpan[]} found
   * @param {number} from
   * @param {number} to
   * @returns {(Node | string)[]}
   */
  function mark(text, found, from, to) {
    /** @type {(HTMLElement | string)[]} */
    const nodes = [];
    let at = from;
    for (const { start, end } of found.filter((span) => span.start >= from && span.end <= to)) {
      const last = nodes.at(-1);
      if (start <= at && last instanceof HTMLElement) last.append(text.slice(at, Math.max(at, end)));
      else nodes.push(text.slice(at, start), PdPage.element("mark", {}, text.slice(start, end)));
      at = Math.max(at, end);
    }
    return [...nodes, text.slice(at, to)];
  }

  /**
   * The stretch of a text that has the most terms, closest together.
   * @param {string} text
   * @param {PdTerm[]} terms
   */
  function densest(text, terms) {
    const found = spans(text, terms);
    let best = { text, found, start: 0, score: 0 };
    found.forEach(({ start }, index) => {
      const near = found.slice(index, index + 24).filter(({ end }) => end <= start + LENGTH - LEAD);
      /** @param {PdSpan[]} some */
      const count = (some) => new Set(some.map(({ term }) => term)).size;
      const score = count(near) + count(near.filter((span) => span.start <= start + 6 * terms.length)) / 16;
      if (score > best.score) best = { text, found, start, score };
    });
    return best;
  }

  /**
   * The nearest space within a few characters before a place, else the place, but never the middle of a character.
   * @param {string} text
   * @param {number} place
   */
  function boundary(text, place) {
    if (place <= 0 || place >= text.length) return Math.min(Math.max(place, 0), text.length);
    const space = text.lastIndexOf(" ", place);
    if (space >= 0 && space > place - 16) return space;
    return /[\udc00-\udfff]/.test(text.charAt(place)) ? place - 1 : place;
  }

  /**
   * @param {PdSection} section
   * @param {PdTerm[]} terms
   */
  function excerpt({ prose, code }, terms) {
    const [inProse, inCode] = [densest(prose.trim(), terms), densest(code.trim(), terms)];
    const { text, found, start } = inCode.score > inProse.score || !inProse.text ? inCode : inProse;
    const from = start < 2 * LEAD ? 0 : boundary(text, start - LEAD);
    const to = boundary(text, from + LENGTH);
    return [from > 0 ? "…" : "", ...mark(text, found, from, to), to < text.length ? " …" : ""];
  }

  return {
    excerpt,
    /** @type {(text: string, terms: PdTerm[]) => (Node | string)[]} */
    highlight: (text, terms) => mark(text, spans(text, terms), 0, text.length),
  };
})();
