import type { Span, Type } from "espalier";
import { isTable, refuse } from "../fail.js";
import type { FormulaProblem } from "../formula-error.js";
import type { FormulaSet } from "../formulas.js";
import type { Checked, Language } from "../language.js";
import { keyOf } from "../syntax/literals.js";
import { orderByNeed } from "./order.js";

const MOST_SHOWN = 12;

/** The circle from the name at `from` round to itself. */
function showCircle(circle: readonly string[], from: number): string {
  const shown = Array.from(
    { length: Math.min(circle.length, MOST_SHOWN) },
    (_, at) => circle[(from + at) % circle.length],
  );
  return [...shown, ...(circle.length > MOST_SHOWN ? ["…"] : []), circle[from]].join(" → ");
}

/** For each formula, where it first names each of the others that it needs. */
function needsIn(language: Language, texts: ReadonlyMap<string, string>, variables: ReadonlyMap<string, Type>) {
  const needs = new Map<string, Map<string, Span>>();
  for (const [name, text] of texts) {
    const { uses } = language.check(text, { variables, async: true });
    const needed = uses.filter((use) => use.kind === "variable" && variables.has(use.name));
    needs.set(name, new Map(needed.reverse().map((use) => [use.name, use.span])));
  }
  return needs;
}

function textsIn(set: FormulaSet): Map<string, string> {
  return isTable(set) ? new Map(Object.entries(set)) : refuse("A set of formulas must be an object of texts by name.");
}

/** Checks each formula after those that it needs, so that their types are known. The result is in that order. */
export function checkSet(language: Language, set: FormulaSet, async: boolean): Map<string, Checked> {
  const texts = textsIn(set);
  const faults = new Map<string, Omit<FormulaProblem, "suggestions">>();
  const variables = new Map<string, Type>();
  const taken = new Set<string>();
  for (const [name, text] of texts) {
    const source = String(text);
    const rival = language.fields.has(keyOf(name)) ? "A field" : taken.has(keyOf(name)) && "Another formula";
    const message = `${rival} is called ${name} already. Give this formula another name.`;
    if (rival) faults.set(name, { code: "NAME_CONFLICT", message, span: { source, start: 0, end: source.length } });
    else variables.set(name, language.failed.type);
    taken.add(keyOf(name));
  }

  const needs = needsIn(language, texts, variables);
  const { order, circles } = orderByNeed(
    new Map(Array.from(needs, ([name, needed]) => [name, [...needed.keys()].reverse()])),
  );
  for (const circle of circles) {
    for (const [at, name] of circle.entries()) {
      const span = needs.get(name)?.get(circle[(at + 1) % circle.length] as string) as Span;
      const message = `This formula needs its own result: ${showCircle(circle, at)}.`;
      faults.set(name, { code: "CIRCULAR_FORMULAS", message, span });
    }
  }

  const checked = new Map<string, Checked>();
  for (const formula of order) {
    const found = language.check(texts.get(formula) as string, { variables, async });
    const fault = faults.get(formula);
    const problems = [...(fault ? [{ ...fault, suggestions: [] }] : []), ...found.problems];
    if (!fault) variables.set(formula, found.type);
    checked.set(formula, { ...found, problems: problems.map((problem) => ({ ...problem, formula })) });
  }
  return checked;
}

export const typesOf = (checked: ReadonlyMap<string, Checked>): Map<string, Type> =>
  new Map(Array.from(checked, ([name, { type }]) => [name, type]));
