import { checkFunction, fail, type Inferred, isPlainObject, listOf, refuse } from "@espalier/core/internal";
import { declareRule } from "../matching/rule.js";
import type { Grammar } from "../types/grammar.js";
import type { DefinedRules, MayState, References, RulesGate } from "../types/rules.js";

/**
 * Grammars that refer to each other. Each is a function of them all, and has its key as its name.
 * For transforms, annotate one function's parameter with {@link Rules} to type them all.
 *
 * @param definitions For each name, a function that gets all of the grammars by name and gives this one.
 * @param nothingMore Leave it out. It is where the compiler reports a result that differs from the stated one.
 * @throws `INVALID_GRAMMAR` for a rule that is never defined, or a recursion that goes into no child.
 * @group Grammars
 * @example
 * const { Condition } = rules({
 *   Amount: (r) => or_(terminal(Number), ifElse(r.Condition, r.Amount, r.Amount)),
 *   Condition: (r) => or_(terminal(Boolean), less(r.Amount, r.Amount)),
 * });
 * matches(parse("(true ? 1 : 2) < 3"), Condition); // => true
 */
export function rules<Names extends string, Bodies extends Record<string, Grammar>, Results = unknown>(
  definitions: Record<Names, MayState<Results>> & {
    [Name in keyof Bodies]: (rules: References<Names, Results>) => Bodies[Name];
  },
  ...nothingMore: RulesGate<Bodies, Results>["nothingMore"]
): DefinedRules<Bodies, Inferred<Results>>;
export function rules(definitions: Record<string, (rules: never) => Grammar>): unknown {
  if (!isPlainObject(definitions)) refuse("rules", "an object with a function for each rule", definitions);
  const declared = Object.entries(definitions).map(([name, make]) => {
    checkFunction(`The rule ${name}`, make);
    const [rule, define] = declareRule(name);
    return { name, make, rule, define };
  });
  const all = Object.freeze(Object.fromEntries(declared.map(({ name, rule }) => [name, rule])));
  const references = new Proxy(all, {
    get: (_, name) =>
      typeof name === "symbol" || Object.hasOwn(all, name)
        ? Reflect.get(all, name)
        : fail(
            "INVALID_GRAMMAR",
            `The rule ${name} is never defined. The rules are ${listOf(Object.keys(all), "and")}.`,
          ),
  });
  for (const { make, define } of declared) define(make(references as never));
  return all;
}
