import type { CheckerOptions, Overload } from "espalier";
import type { Clock } from "../dates/clock.js";
import { checkKeys, refuse } from "../fail.js";
import { macros } from "../macros.js";
import type { OwnFunctions } from "../options.js";
import type { Marks } from "../syntax/marks.js";
import { refuseForeignTypes } from "../types.js";
import { comparisons } from "./comparisons.js";
import { datesBy } from "./dates.js";
import { lists } from "./lists.js";
import { logic } from "./logic.js";
import { numbers } from "./numbers.js";
import type { Overloads } from "./part.js";
import { textWith } from "./text.js";

function merged(tables: readonly (Overloads | undefined)[]): Map<string, Overload[]> {
  const all = new Map<string, Overload[]>();
  for (const [name, overloads] of tables.flatMap((table) => Object.entries(table ?? {}))) {
    all.set(name, [all.get(name) ?? [], overloads].flat());
  }
  return all;
}

/** What a product's function gives is tested as a field is. Null where it takes none gives null, as in arithmetic. */
function overloadOf(name: string, declared: NonNullable<OwnFunctions[string]>): Overload {
  checkKeys(`The function ${name}`, declared, ["takes", "gives", "run", "async", "help"]);
  refuseForeignTypes(`The function ${name}`, [declared.takes, declared.gives].flat());
  return { ...declared, external: true, ifNull: null };
}

export interface Library extends Pick<CheckerOptions, "operators" | "functions" | "conversions" | "macros"> {}

/** All that formulas can compute with. A product's function takes the place of ours, and null leaves ours out. */
export function libraryFor(marks: Marks, clock: Clock, own: OwnFunctions): Library {
  const parts = [numbers, comparisons, logic, lists, textWith(marks), datesBy(clock)];
  const functions = merged(parts.map((part) => part.functions));
  const ours = new Map([...functions.keys()].map((name) => [name.toLowerCase(), name]));
  for (const [name, declared] of Object.entries(own)) {
    const wasOurs = functions.delete(ours.get(name.toLowerCase()) ?? "");
    ours.delete(name.toLowerCase());
    if (declared !== null) functions.set(name, [overloadOf(name, declared)]);
    else if (!wasOurs) refuse(`There is no function ${name} to take away.`);
  }
  return {
    operators: Object.fromEntries(merged(parts.map((part) => part.operators))),
    functions: Object.fromEntries(functions),
    conversions: parts.flatMap((part) => part.conversions ?? []),
    macros: Object.entries(macros).flatMap(([name, macro]) => (ours.has(name) ? macro : [])),
  };
}
