// The examples' own languages, each behind the one interface that the playground needs.

import {
  EspalierError,
  type Expr,
  MatchError,
  ParseError,
  type ParseOptions,
  type Problem,
  parse,
  type RewriteStep,
  tokenize,
} from "espalier";
import { calculate, readFormula } from "../calculator/language.js";
import { readValues } from "../calculator/values.js";
import { differentiate } from "../calculus/differentiate.js";
import * as calculus from "../calculus/language.js";
import { simplify } from "../calculus/simplify.js";
import { everyone, Person, people } from "../filters/people.js";
import { cel } from "./cel.js";
import { type Language, messageOf } from "./language.js";
import { orders } from "./orders.js";
import type { LanguageName } from "./presets.js";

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

function problemOf(error: unknown, source: string): Problem {
  const code = error instanceof EspalierError ? error.code : "REFUSED";
  const found = error instanceof MatchError ? error.explanation : error instanceof ParseError ? error : undefined;
  return {
    code,
    message: found?.reason ?? messageOf(error),
    span: found?.span ?? { source, start: 0, end: source.length },
    suggestions: error instanceof ParseError ? error.suggestions : [],
  };
}

/** For a language that has a grammar and no checker. `read` throws its first problem. */
function byGrammar(name: string, read: (text: string) => Expr, options?: ParseOptions): Language {
  function check(text: string): { problems: Problem[] } {
    try {
      read(text);
      return { problems: [] };
    } catch (error) {
      return { problems: [problemOf(error, text)] };
    }
  }
  return {
    judge: `The grammar of ${name}`,
    editing: () => ({ check, tokens: (text) => tokenize(text, options) }),
    sketch: (text) => parse(text, options),
  };
}

export const LANGUAGES: Record<LanguageName, Language> = {
  formulas: orders,
  CEL: cel,
  calculator: {
    ...byGrammar("calculator", readFormula),
    results: (text, variables) => ({ Value: () => String(calculate(readFormula(text), numbersIn(variables))) }),
  },
  filters: {
    ...byGrammar("filters", people.parse, { syntax: people.domain }),
    results(source, variables) {
      const tree = people.parse(source);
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
    ...byGrammar("calculus", calculus.readFormula),
    results(text, variables) {
      const tree = calculus.readFormula(text);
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
