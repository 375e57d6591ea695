// The examples' own languages, each behind the one interface that the playground needs.

import { EspalierError, type Expr, parse, type RewriteStep } from "espalier";
import { calculate, readFormula } from "../calculator/language.js";
import { readValues } from "../calculator/values.js";
import { differentiate } from "../calculus/differentiate.js";
import * as calculus from "../calculus/language.js";
import { simplify } from "../calculus/simplify.js";
import { everyone, Person, people } from "../filters/people.js";
import type { LanguageName } from "./presets.js";

export interface Language {
  /** The tree, whether or not the grammar accepts it. */
  sketch(text: string): Expr;
  /** The tree, or the grammar's refusal. */
  read(text: string): Expr;
  /** What to show, by title. Each may fail alone. */
  results(tree: Expr, variables: string): Record<string, () => string>;
}

const STEPS_SHOWN = 60;

const numbersIn = (variables: string): Record<string, number> =>
  readValues(
    variables
      .replace(/\s*=\s*/g, "=")
      .split(/\s+/)
      .filter(Boolean),
  );

function personIn(variables: string): Person {
  const fields: unknown = JSON.parse(variables.trim() || "{}", (key, value) =>
    key === "joined" && value ? new Date(value) : value,
  );
  if (fields?.constructor !== Object)
    throw new EspalierError("INVALID_ARGUMENT", 'Give an object, as in { "age": 36 }.');
  return Object.setPrototypeOf(fields, Person.prototype);
}

function derive(tree: Expr, variables: string): { x: string; derivative: Expr; steps: RewriteStep[] } {
  const x = /[^\s=]+/.exec(variables)?.[0] ?? "x";
  const steps: RewriteStep[] = [];
  const options = { trace: (step: RewriteStep): unknown => steps.push(step) };
  return { x, steps, derivative: simplify(differentiate(tree, x, options), options) };
}

export const LANGUAGES: Record<LanguageName, Language> = {
  calculator: {
    sketch: parse,
    read: readFormula,
    results: (tree, variables) => ({ Value: () => String(calculate(tree, numbersIn(variables))) }),
  },
  filters: {
    sketch: (text) => parse(text, { syntax: people.domain }),
    read: people.parse,
    results(tree, variables) {
      const passes = people.predicate(tree);
      return {
        Value: () => String(passes(personIn(variables))),
        [`Of ${everyone.map(({ name }) => name).join(", ")}`]: () =>
          everyone
            .filter(passes)
            .map(({ name }) => name)
            .join(", ") || "nobody",
        SQL() {
          const { text, values } = people.select(tree);
          return [text, ...values.map((value, at) => `-- $${at + 1} = ${JSON.stringify(value)}`)].join("\n");
        },
      };
    },
  },
  calculus: {
    sketch: parse,
    read: calculus.readFormula,
    results(tree, variables) {
      const { x, derivative, steps } = derive(tree, variables);
      const shown = steps.slice(0, STEPS_SHOWN).map(({ before, after }) => `${before}  →  ${after}`);
      if (steps.length > STEPS_SHOWN) shown.push(`and ${steps.length - STEPS_SHOWN} more`);
      const at = (formula: Expr): number => calculus.valueAt(formula, numbersIn(variables));
      return {
        [`Derivative by ${x}`]: () => String(derivative),
        Value: () => `${at(tree)}, with a slope of ${at(derivative)}`,
        Steps: () => shown.join("\n"),
      };
    },
  },
};
