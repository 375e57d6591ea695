// A compiled formula takes the record, and the instant that `now()` and `today()` stand for in this run.

import {
  type Context,
  callableContext,
  compile,
  EvaluationError,
  type Evaluator,
  type Expr,
  eager,
  makeExpr,
  operation,
  type Type,
} from "espalier";
import { checkKeys } from "./fail.js";
import { FormulaError, FormulaSetError } from "./formula-error.js";
import type { FormulaSet, Giving } from "./formulas.js";
import type { Checked, Language } from "./language.js";
import { checkSet } from "./sets/check-set.js";
import { Sheet } from "./sets/sheet.js";

type Run = (record: object) => unknown;

function compileTree(language: Language, tree: Expr, parts: readonly Checked[], context: Context, async: boolean): Run {
  const problems = parts.flatMap((part) => part.problems);
  if (problems.length > 0) throw new FormulaError(problems);
  const { clock, builtIn, running } = language;
  const instant = ({ args }: Evaluator): Date => args[1] as Date;
  const readers = { now: instant, today: (ev: Evaluator) => clock.dayAt(instant(ev)) };
  const called = new Set(
    parts.flatMap(({ uses }) => uses.flatMap(({ kind, name }) => (kind === "function" ? name : []))),
  );
  const needed = Object.entries(readers).filter(([name]) => called.has(name) && builtIn.has(name));
  if (needed.length === 0) return compile(tree, context, { ...running, async });
  const handlers = Object.fromEntries(needed.map(([name, read]) => [`${name}()`, read]));
  const run = compile(tree, callableContext(handlers, context), { ...running, async });
  return async ? async (record) => run(record, clock.now()) : (record) => run(record, clock.now());
}

export function compileOne(language: Language, text: string, options: Giving<Type> = {}, async = false): Run {
  checkKeys("compile", options, ["gives"]);
  const checked = language.check(text, { gives: options.gives, async });
  return compileTree(language, checked.tree, [checked], language.checker.context, async);
}

/** A set runs as one tree, and so on one budget: its formulas in turn, each of which keeps its result on the sheet. */
export function compileSet(language: Language, set: FormulaSet, async: boolean): Run {
  const checked = checkSet(language, set, async);
  const [names, order] = [Object.keys(set), [...checked.keys()]];
  const parts = [...checked.values()];
  const tree = parts.reduce((before: Expr, part) => makeExpr("keep", before, part.tree), operation("sheet", []));
  const handlers = {
    sheet: ({ args }: Evaluator) => args[0],
    keep: eager((sheet: Sheet, result: unknown) => sheet.set(order[sheet.size] as string, result)),
  };
  const context = callableContext(handlers, language.checker.context);
  const run = compileTree(language, tree, parts, context, async);

  const resultsOn = (sheet: Sheet): object => Object.fromEntries(names.map((name) => [name, sheet.get(name)]));
  function failOn(sheet: Sheet, error: unknown): never {
    const formula = order[sheet.size];
    throw error instanceof EvaluationError && formula !== undefined ? new FormulaSetError(formula, error) : error;
  }
  if (async) {
    return async (record) => {
      const sheet = new Sheet(record);
      await (run(sheet) as Promise<unknown>).catch((error) => failOn(sheet, error));
      return resultsOn(sheet);
    };
  }
  return (record) => {
    const sheet = new Sheet(record);
    try {
      run(sheet);
    } catch (error) {
      failOn(sheet, error);
    }
    return resultsOn(sheet);
  };
}
