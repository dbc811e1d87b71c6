/* exported PdChecker */
/** @typedef {{value: PdValue, rules: PdRules, explanation: string, input: PdValue[]}} PdExpected */

/** Says whether an answer is right, by the rules of Checker.java. PracticeCheckerIT keeps the two in agreement. */
const PdChecker = (() => {
  const { isNumber, items, read, write } = PdValues;
  /** @type {PdOutcome[]} */
  const WORST_FIRST = ["fail", "error", "timeout", "doubt", "unproved", "pass", "ran", "skipped"];
  /** @type {PdRuling} */
  const RIGHT = { outcome: "pass" };
  /** @type {PdRuling} */
  const WRONG = { outcome: "fail" };
  /** @type {PdRuling} */
  const SEVERAL = { outcome: "unproved", why: "several" };
  /** @param {string} why @returns {PdRuling} */
  const doubt = (why) => ({ outcome: "doubt", why });

  /** @template {PdRuling} T @param {T[]} rulings @returns {T | PdRuling} */
  const worst = (rulings) =>
    rulings.toSorted((a, b) => WORST_FIRST.indexOf(a.outcome) - WORST_FIRST.indexOf(b.outcome))[0] ?? RIGHT;

  /** A linked list or a tree in its shortest form. @param {PdValue} value @returns {PdValue} */
  function asNodes(value) {
    const nodes = items(value).slice(0, items(value).findLastIndex((item) => item !== null) + 1);
    return value === null || Array.isArray(value) ? nodes : value;
  }

  /** Whether the explanation shows this very answer. @param {PdExpected} expected @param {PdValue} got */
  function isShown({ value, explanation, input }, got) {
    const numbers = (/** @type {string} */ text) => new Set(text.match(/(?<![\w.])-?\d+(?:\.\d+)?/g));
    const json = write(got);
    if (isNumber(got)) {
      const known = numbers(write(input) + write(value));
      return [...numbers(explanation)].filter((it) => !known.has(it)).join() === json;
    }
    const text = explanation.replace(/\s/g, "").replace(/['“”‘’]/g, '"');
    const isSameKind = typeof got !== "boolean" && got?.constructor === value?.constructor;
    return json.length > 2 && isSameKind && !input.map(write).includes(json) && text.includes(json.replace(/\s/g, ""));
  }

  /** Whether the answer is another arrangement of an input's characters. @param {PdExpected} expected @param {PdValue} got */
  function isRearranged({ value, input }, got) {
    const letters = (/** @type {PdValue} */ it) => typeof it === "string" && `"${it.split("").sort().join("")}`;
    const own = letters(got);
    return own && letters(value) === own && input.some((it) => letters(it) === own && it !== got);
  }

  /** Whether numbers are given as strings, or "true" as a list that is not empty. @param {PdValue} want @param {PdValue} got @returns {boolean} */
  function isConverted(want, got) {
    if (!Array.isArray(got)) return isNumber(want) && got === want.digits;
    if (!Array.isArray(want)) return want === got.length > 0;
    return want.length === got.length && want.every((item, i) => isConverted(item, got[i] ?? null));
  }

  /** @param {PdExpected} expected @param {PdValue} got @returns {PdRuling} */
  function ofOtherAnswer(expected, got) {
    const { value, rules } = expected;
    const loose = rules.looseTolerance || PdComparison.lastDigit(value, got);
    if (!rules.tolerance && loose && PdComparison.within(loose, loose).same(value, got)) return doubt("close");
    if (rules.several === "allowed") return SEVERAL;
    if (!Array.isArray(value) && write(got) === write([value])) return doubt("brackets");
    if (write(got) === write([value, true])) return doubt("brackets");
    if (rules.order !== "asked" && isRearranged(expected, got)) return doubt("order");
    if (isConverted(value, got)) return doubt("type");
    return rules.several === "hinted" || isShown(expected, got) ? doubt("hinted") : WRONG;
  }

  /** @param {PdExpected} expected @param {PdValue} actual @param {boolean} isNodes @returns {PdRuling} */
  function compare(expected, actual, isNodes) {
    const { rules } = expected;
    const { same, sameItems, sameGroups } = PdComparison.within(rules.tolerance || "1e-5", rules.tolerance || "1e-9");
    const [want, got] = isNodes ? [asNodes(expected.value), asNodes(actual)] : [expected.value, actual];
    if (same(want, got)) {
      return rules.tolerance || PdComparison.isCloseBeyondDoubt(want, got, rules.looseTolerance)
        ? RIGHT
        : doubt("close");
    }
    const outer = !isNodes && sameItems(want, got);
    const inner = !isNodes && !PdComparison.innerOrderCounts(want) && sameGroups(want, got);
    if (typeof want === "boolean" && write(got) === (want ? "1" : "0")) return { outcome: "unproved", why: "boolean" };
    if (rules.answers === "several") return SEVERAL;
    if (rules.answers === "any-order") return outer || inner ? RIGHT : WRONG;
    if (rules.answers) return outer && rules.answers === "any-outer-order" ? RIGHT : WRONG;
    if (!(outer || inner) || rules.order === "asked") return ofOtherAnswer(expected, got);
    if (rules.order === "unsaid") return rules.several === "allowed" ? SEVERAL : doubt("order");
    return outer ? RIGHT : doubt("inner_order");
  }

  /** @param {PdExpected} expected @param {PdAnswer} answer @returns {PdRuling} */
  function checkOne(expected, { value, other, form }) {
    if (form === "results") {
      const part = (/** @type {number} */ i) => ({
        ...expected,
        value: items(expected.value)[i] ?? null,
        explanation: "",
      });
      return worst(items(value).map((got, i) => compare(part(i), got, false)));
    }
    const ruling = compare(expected, value, form === "nodes");
    const otherFits = other !== undefined && compare(expected, other, form === "nodes") === RIGHT;
    return otherFits && ruling === WRONG ? doubt("in_place") : ruling;
  }

  /**
   * @param {PdExpected} expected
   * @param {PdAnswer[]} answers of one call, which is repeated if the code may draw random numbers
   * @returns {PdRuling}
   */
  function check(expected, answers) {
    const ruling = worst(answers.map((it) => checkOne(expected, it)));
    const varies = new Set(answers.map((it) => write(it.value))).size > 1;
    if (ruling === RIGHT || expected.rules.answers === "exact") return ruling;
    if (expected.rules.random && answers.length > 1) return { outcome: "unproved", why: "random" };
    return varies && ruling === WRONG ? doubt("varies") : ruling;
  }

  /** As outputs are compared: stripped, as is each line's end. @param {string} output */
  const normalize = (output) =>
    output
      .trim()
      .split("\n")
      .map((line) => line.trimEnd())
      .join("\n");

  /** @param {string} mode exact, sorted or set @param {string} expected @param {string} actual */
  function acceptsOutput(mode, expected, actual) {
    if (normalize(expected) === normalize(actual)) return true;
    const [want, got] = [read(expected), read(actual)];
    if (mode === "exact" || want === undefined || got === undefined) return false;
    const kept = mode === "set" ? PdComparison.distinct : (/** @type {PdValue} */ it) => it;
    return PdComparison.exact.sameItems(kept(want), kept(got));
  }

  return { check, acceptsOutput, asNodes, worst };
})();
