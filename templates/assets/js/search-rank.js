/* exported PdRank */
/**
 * @typedef {{ page: number, section: number, score: number, lang: string }} PdResult
 * @typedef {{ quality: number, body: number, heading: number }} PdHit how well one term is met in one section
 * @typedef {(PdHit | undefined)[]} PdHits by term
 */

/** Orders the sections that match: pages named by the query first, then headings, then text. */
const PdRank = (() => {
  const SMALL_WORDS = new Set(
    "a an and are do does for how i in is it of on or the to use what when why with".split(" "),
  );
  /** By `SearchIndex.Rank`. */
  const RANKS = [0.75, 1, 1.2];
  const OTHER_LANGUAGE = 0.8;
  /** What a page's first, second and third result keep of their score, so that one page does not fill the list. */
  const PLACES = [1, 0.6, 0.45];

  /** @param {PdTerm[]} terms */
  function gather(terms) {
    /** @type {Map<number, Map<number, PdHits>>} */
    const pages = new Map();
    const counts = terms.map(({ spellings }, term) => {
      let count = 0;
      for (const { postings, quality } of spellings) {
        for (const { page, section, body, heading } of PdIndex.decode(postings)) {
          const sections = pages.get(page) ?? new Map();
          /** @type {PdHits} */
          const hits = sections.get(section) ?? [];
          const hit = { quality, body, heading };
          const rival = hits[term];
          if (!rival) count++;
          if (!rival || strength(hit) > strength(rival)) hits[term] = hit;
          pages.set(page, sections.set(section, hits));
        }
      }
      return count;
    });
    return { pages, counts };
  }

  /** @param {PdHit} hit */
  function strength({ quality, body, heading }) {
    return quality * (body + (heading ? 1 : 0));
  }

  /**
   * @param {PdTerm[]} terms
   * @param {number[]} counts of the sections that have each term
   * @param {number} size about how many sections there are
   * @returns {number[]} each term's share of the query: more for a rarer one
   */
  function shares(terms, counts, size) {
    const weights = terms.map(({ word }, term) => {
      const weight = Math.log(2 + size / Math.max(counts[term] ?? 0, size / 200));
      return SMALL_WORDS.has(word) ? weight / 8 : weight;
    });
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return weights.map((weight) => weight / total);
  }

  /**
   * @param {Map<number, PdHits>} sections of one page
   * @param {number[]} weights
   * @returns {{ section: number, score: number, met: number }[]} best first; `met` is the share of the query found
   */
  function scorePage(sections, weights) {
    /** @param {(term: number) => number} value */
    const sum = (value) => weights.reduce((total, weight, term) => total + weight * value(term), 0);
    /** @param {PdHits} hits how much of their heading the query spells out */
    const fill = (hits) => {
      const total = hits.reduce((share, hit) => share + (hit?.heading ? 1 / hit.heading : 0), 0);
      return Math.min(1, total);
    };
    const title = sections.get(0) ?? [];
    const named = sum((term) => title[term]?.quality ?? 0);
    const numbered = title.some((hit) => hit?.body === 1);
    const titleScore = named * named * (6 + 4 * (numbered ? 2 : fill(title)));
    const titleMet = sum((term) => Number(Boolean(title[term])));

    const scored = [...sections]
      .filter(([section]) => section > 0)
      .map(([section, hits]) => {
        const headed = sum((term) => (hits[term]?.heading ? hits[term].quality : 0));
        const used = sum((term) => (hits[term]?.quality ?? 0) * (hits[term]?.body ?? 0));
        const met = sum((term) => Number(Boolean(hits[term] ?? title[term])));
        const repeatsTitle = hits.every((hit, term) => !hit?.heading || title[term]) && titleMet > 0.9;
        return { section, score: headed * headed * (1.5 + fill(hits)) + 1.5 * used, met, repeatsTitle };
      });
    const best = Math.max(titleMet, ...scored.map(({ met }) => met));
    const full = scored.filter(({ met }) => met > best - 0.1).sort((a, b) => b.score - a.score);
    // A page scores more if many of its sections match.
    const depth = 0.3 * Math.log(1 + full.reduce((total, { score }) => total + score, 0));
    if (titleMet > best - 0.1) {
      const lead = { section: 0, score: titleScore + depth + 0.2 * (full[0]?.score ?? 0), met: titleMet };
      return [lead, ...full.filter(({ repeatsTitle, section }) => !repeatsTitle && section > 1)];
    }
    return full.map((found) => ({ ...found, score: found.score + depth + titleScore / 2 }));
  }

  /**
   * A section that lacks some of the query's words is listed only if no other matches much more of the query.
   * @param {PdTerm[]} terms
   * @param {PdManifest} manifest
   * @param {string} language of the page being read
   * @returns {PdResult[]}
   */
  function rank(terms, manifest, language) {
    const { pages, counts } = gather(terms);
    const weights = shares(terms, counts, manifest.pages.length * 10);
    const results = [...pages].flatMap(([page, sections]) => {
      const traits = manifest.pages[page] ?? 0;
      const lang = manifest.languages[Math.floor(traits / 3)] ?? language;
      const standing = (RANKS[traits % 3] ?? 1) * (lang === language ? 1 : OTHER_LANGUAGE);
      return scorePage(sections, weights)
        .slice(0, PLACES.length)
        .map(({ section, score, met }, place) => {
          return { page, section, met, lang, score: score * met ** 3 * standing * (PLACES[place] ?? 0) };
        });
    });
    const enough = results.reduce((least, { met }) => Math.max(least, met - 0.2), 0.5);
    return results
      .filter(({ met }) => met >= enough)
      .sort((a, b) => b.score - a.score || a.page - b.page || a.section - b.section);
  }

  return { rank };
})();
