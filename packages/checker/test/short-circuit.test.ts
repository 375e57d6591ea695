import { compile, defineChecker, overload, shortCircuit, types } from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";

const { boolean, optional } = types;
const T = types.variable("T");
const TAKES = {
  logicalAnd: [boolean, boolean],
  logicalOr: [boolean, boolean],
  coalesce: [optional(boolean), boolean],
  ifElse: [boolean, T, T],
};

/** `disguise` hides from the compiler which function it is. */
function languageWith(disguise, calls) {
  const declare = ([tag, takes]) => [
    tag,
    overload({ takes, gives: takes[1], lazy: true, run: disguise(shortCircuit[tag]) }),
  ];
  const seen = overload({ takes: [boolean], gives: boolean, run: (value) => calls.push(value) > 0 && value });
  return defineChecker({
    variables: { a: boolean, b: boolean, maybe: optional(boolean), any: types.dynamic },
    operators: Object.fromEntries(Object.entries(TAKES).map(declare)),
    functions: { seen },
  });
}

const FORMS = ["(# && #)", "(# || #)", "(maybe ?? #)", "(# ? # : #)", "seen(#)"];
const LEAVES = ["a", "b", "any", "true", "false"];
const value = fc.constantFrom(true, true, false, false, null, undefined, 1);

async function outcomeOf(disguise, text, data, options) {
  const calls = [];
  const checker = languageWith(disguise, calls);
  const { tree, problems } = checker.check(text);
  expect(problems).toEqual([]);
  try {
    return [await compile(tree, checker.context, { locate: true, ...options })(data), calls];
  } catch (error) {
    return [error.message, calls];
  }
}

test.each([{}, { codegen: false }, { async: true }, { budget: { steps: 6 } }])(
  "an operator that is written out has the values, effects and errors of its function, with %j",
  async (options) => {
    const data = fc.record({ a: value, b: value, maybe: value, any: value });
    const property = fc.asyncProperty(fc.infiniteStream(fc.noBias(fc.nat())), data, async (numbers, given) => {
      const pick = (choices) => choices[numbers.next().value % choices.length];
      const grow = (depth) => (depth > 0 ? pick(FORMS).replaceAll("#", () => grow(depth - 1)) : pick(LEAVES));
      const text = grow(3);
      const hidden =
        (run) =>
        (...operands) =>
          run(...operands);
      const [written, called] = [
        await outcomeOf((run) => run, text, given, options),
        await outcomeOf(hidden, text, given, options),
      ];
      // The same steps are paid, but a little earlier, so the budget may run out at another place.
      if (options.budget)
        expect(typeof written[0] === "boolean" && written).toEqual(typeof called[0] === "boolean" && called);
      else expect(written, text).toEqual(called);
    });
    await fc.assert(property, { seed: 19, numRuns: 200, endOnFailure: true });
  },
);
