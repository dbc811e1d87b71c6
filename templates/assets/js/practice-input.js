/* exported PdOwnInput */
/** Runs the reader's code on an input that the reader wrote. */
const PdOwnInput = (() => {
  const { items, list, readAll, write } = PdValues;

  /** The text that a new input starts with: the first example. @param {PdTask} task */
  function sample({ design, members, examples: [example] }) {
    if (design) return example ? list(example.values).map(write).join("\n") : "";
    const values = list(example?.call.calls[0]?.arguments ?? "[]").map(write);
    return (members[0]?.parameters ?? []).map((name, i) => `${name} = ${values[i] ?? ""}`).join("\n");
  }

  /** @param {PdTask["members"][number] | undefined} member @param {PdValue[]} values @returns {PdInvocation | undefined} */
  function invocation(member, values) {
    if (member?.types.length !== values.length) return undefined;
    return { method: member.name, arguments: write(values), types: member.types };
  }

  /** @param {PdTask} task @param {string} text @returns {PdCall | undefined} nothing if the text does not fit */
  function callOf({ design, members }, text) {
    const given = readAll(text) ?? [];
    if (design) {
      const [names, lists] = [items(given[0]?.value), items(given[1]?.value)];
      const member = (/** @type {number} */ i) => members.find((it) => it.name === (i === 0 ? "" : names[i]));
      const [first, ...calls] = lists.map((it, i) => invocation(member(i), items(it)));
      const fits = first && names.length === lists.length && calls.every((it) => it !== undefined);
      return fits ? { new: first, calls } : undefined;
    }
    const [entry, decoder] = members;
    const named = entry?.parameters.map((name) => given.find((it) => it.name === name)) ?? [];
    const ordered = named.length === given.length && named.every((it) => it !== undefined) ? named : given;
    const first = invocation(
      entry,
      ordered.map((it) => it.value),
    );
    const undoing = decoder ? [{ method: decoder.name, arguments: "[null]", types: ["previous"] }] : [];
    return first && { new: { method: "", arguments: "[]", types: [] }, calls: [first, ...undoing] };
  }

  /** @param {PdAttempt} attempt @param {PdReturned} got */
  function shown({ exercise: { task } }, got) {
    if (task.design) return write([null, ...got.results]);
    const result = got.results.at(-1) ?? null;
    const [example] = task.examples;
    const isInPlace = task.members[0]?.void || (example?.reading === "either" && result === null && !example.nodes);
    if (example?.reading === "prefix") return `${write(result)}, ${write(got.arguments[example.changed] ?? null)}`;
    if (example?.reading === "node") return write(items(result)[0] ?? result);
    return write(isInPlace ? (got.arguments[0] ?? null) : result);
  }

  /** In Python, the problem's solution is run too, to show its answer. @param {PdAttempt} attempt @param {string} input @returns {Promise<PdRow>} */
  async function run(attempt, input) {
    const { task, script } = attempt.exercise;
    const call = callOf(task, input);
    if (!call) {
      const detail = task.members[0]?.parameters.join(", ");
      return { input, outcome: "unproved", why: task.design ? "bad_calls" : "bad_input", detail };
    }
    const reply = await attempt.runtime.ask(PdAnswers.request(attempt, { call }));
    const got = PdAnswers.returned(reply);
    if (!got) return { input, printed: reply.printed, ...PdAnswers.failure(reply) };
    const hasSolution = script && attempt.language === "python";
    const own =
      hasSolution && PdAnswers.returned(await attempt.runtime.ask({ job: "call", script: script.path, call, seed: 1 }));
    const expected = own ? shown(attempt, own) : undefined;
    return { input, outcome: "ran", expected, result: shown(attempt, got), printed: reply.printed };
  }

  return { sample, run };
})();
