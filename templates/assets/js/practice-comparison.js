/* exported PdComparison */
/** Tells whether two values are equal, in their order or in any, as Comparison.java does. */
const PdComparison = (() => {
  const { isNumber, items, write } = PdValues;

  /** @param {string} digits @returns {[bigint, number]} an integer, and the power of ten that divides it */
  function exact(digits) {
    const [mantissa = "", exponent = "0"] = digits.toLowerCase().split("e");
    const [whole = "", fraction = ""] = mantissa.split(".");
    const places = fraction.length - Number(exponent);
    return [BigInt(whole + fraction) * 10n ** BigInt(Math.max(0, -places)), Math.max(0, places)];
  }

  /** @param {string[]} numbers @returns {bigint[]} all multiplied by one power of ten */
  function scaled(...numbers) {
    const all = numbers.map(exact);
    const most = Math.max(...all.map(([, places]) => places));
    return all.map(([integer, places]) => integer * 10n ** BigInt(most - places));
  }

  const abs = (/** @type {bigint} */ n) => (n < 0n ? -n : n);
  const isDecimal = (/** @type {string} */ digits) => exact(digits)[1] > 0;

  /** Some fixed order, in which 1 and 1.0 have one place. @param {PdValue} a @param {PdValue} b @returns {number} */
  function compare(a, b) {
    if (isNumber(a) && isNumber(b)) {
      const [first = 0n, second = 0n] = scaled(a.digits, b.digits);
      return Number(first > second) - Number(first < second);
    }
    if (Array.isArray(a) && Array.isArray(b)) {
      for (const [i, item] of a.slice(0, b.length).entries()) {
        const order = compare(item, b[i] ?? null);
        if (order !== 0) return order;
      }
      return a.length - b.length;
    }
    const [first = "", second = ""] = [a, b].map((it) => (isNumber(it) ? "0" : write(it)));
    return Number(first > second) - Number(first < second);
  }

  /** @param {PdValue} value */
  const sorted = (value) => (Array.isArray(value) ? value.toSorted(compare) : value);
  /** @param {PdValue} value */
  const eachSorted = (value) => (Array.isArray(value) ? value.map(sorted) : value);

  /** @param {PdValue} value @returns {PdValue} a list without its repeats */
  function distinct(value) {
    if (!Array.isArray(value)) return value;
    return value.toSorted(compare).filter((item, i, all) => i === 0 || compare(all[i - 1] ?? null, item) !== 0);
  }

  /**
   * @param {string} tolerance how far a number may be from an expected one with a decimal point, relative or absolute
   * @param {string} forWhole the same for an expected number that is written without one
   */
  function within(tolerance, forWhole) {
    /** @param {PdValue | undefined} want @param {PdValue | undefined} got @returns {boolean} */
    function same(want, got) {
      if (isNumber(want) && isNumber(got)) {
        if (want.digits === got.digits) return true;
        const allowed = isDecimal(want.digits) ? tolerance : isDecimal(got.digits) ? forWhole : "0";
        const [a = 0n, b = 0n, limit = 0n, one = 1n] = scaled(want.digits, got.digits, allowed, "1");
        return abs(a - b) * one <= limit * (isDecimal(want.digits) && abs(a) > one ? abs(a) : one);
      }
      if (Array.isArray(want) && Array.isArray(got)) {
        return want.length === got.length && want.every((item, i) => same(item, got[i]));
      }
      if (want instanceof Map && got instanceof Map) {
        return want.size === got.size && [...want].every(([key, item]) => same(item, got.get(key)));
      }
      return want === got;
    }
    /** Equal but for the order of the outermost list. @param {PdValue} want @param {PdValue} got */
    const sameItems = (want, got) => same(sorted(want), sorted(got));
    /** Equal but for that order and the order inside each item. @param {PdValue} want @param {PdValue} got */
    const sameGroups = (want, got) => sameItems(eachSorted(want), eachSorted(got));
    return { same, sameItems, sameGroups };
  }

  /** Whether two items differ only in their order, which shows that this order counts. @param {PdValue} expected */
  const innerOrderCounts = (expected) =>
    new Set(items(eachSorted(expected)).map(write)).size < new Set(items(expected).map(write)).size;

  /**
   * One unit of the last digit of a decimal such as 1.33, if that is the answer rounded or cut short; else empty.
   * @param {PdValue} want @param {PdValue} got
   */
  function lastDigit(want, got) {
    if (!isNumber(want) || !isNumber(got) || !/\.\d+[1-9]/.test(want.digits)) return "";
    const unit = `1e-${exact(want.digits)[1]}`;
    const [a = 0n, b = 0n, limit = 0n] = scaled(want.digits, got.digits, unit);
    return abs(a - b) < limit ? unit : "";
  }

  /**
   * The default tolerance would pass any answer to a tiny number, and the statement may name a smaller one.
   * @param {PdValue} want @param {PdValue} got @param {string} named that tolerance, or empty @returns {boolean}
   */
  function isCloseBeyondDoubt(want, got, named) {
    if (!isNumber(want) || !isNumber(got)) {
      return items(want).every((item, i) => isCloseBeyondDoubt(item, items(got)[i] ?? null, named));
    }
    const unit = `1e-${exact(want.digits)[1]}`;
    const [a = 0n, b = 0n, last = 0n, limit = 0n, one = 1n] = scaled(want.digits, got.digits, unit, named || "1", "1");
    const error = abs(a - b);
    return error <= last || (error * 100n <= abs(a) && error * one <= limit * (abs(a) > one ? abs(a) : one));
  }

  return { isCloseBeyondDoubt, within, exact: within("0", "0"), distinct, innerOrderCounts, lastDigit };
})();
