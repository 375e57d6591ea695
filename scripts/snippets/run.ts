// Runs each module, with a call to `$report` written around each statement that shows a result.

import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";
import ts from "typescript";
import type { Faults } from "./faults.js";
import { type Module, write } from "./modules.js";
import { type Result, resultsIn, type Shown } from "./results.js";

type Outcome = { value: unknown; expected?: unknown } | { error: unknown };

const codeOf = (error: unknown): unknown => Object(error).code ?? Object(error).name;
const describe = (error: unknown): string =>
  error instanceof Error ? `${codeOf(error)}: ${error.message}` : inspect(error);

function differenceOf(shown: Shown, outcome: Outcome): string | undefined {
  const texts = (expected: string, found: string): string | undefined =>
    expected === found ? undefined : `The text shown is\n${expected}\nbut it is\n${found}`;
  if ("error" in outcome) {
    const { name, message = "" } = Object(outcome.error);
    const isShown =
      shown.kind === "error" && [codeOf(outcome.error), name].includes(shown.code) && message.includes(shown.words);
    return isShown ? texts(shown.text ?? message, message) : `It throws ${describe(outcome.error)}`;
  }
  const { value, expected } = outcome;
  if (shown.kind === "error") return `It should throw ${shown.code}, but it gives ${inspect(value)}.`;
  if (shown.kind === "text") return texts(shown.text, String(value).replace(/\n$/, ""));
  return isDeepStrictEqual(value, expected)
    ? undefined
    : `The result shown is ${shown.source}, but it is ${inspect(value, { depth: 8 })}.`;
}

/** It adds no line, so that a stack still gives the block's own line numbers. */
function instrumented(code: string, results: readonly Result[], firstId: number): string {
  const edits = results.flatMap(({ statement, subject, shown }, index): [from: number, to: number, text: string][] => {
    const report = `globalThis.$report(${firstId + index}, `;
    const closing = `)${shown.kind === "value" ? `, expected: (${shown.source})` : ""} });`;
    const { end } = statement;
    if (!ts.isExpressionStatement(statement)) return [[end, end, `;${report}{ value: (${subject.getText()}${closing}`]];
    const newlines = (from: number, to: number): string => code.slice(from, to).replace(/[^\n]/g, "");
    const [start, from, to] = [statement.getStart(), subject.getStart(), subject.end];
    return [
      [start, from, `try { ${report}{ value: (${newlines(start, from)}`],
      [to, end, `${newlines(to, end)}${closing} } catch ($error) { ${report}{ error: $error }); }`],
    ];
  });
  return edits
    .toSorted(([a], [b]) => b - a)
    .reduce((edited, [from, to, text]) => edited.slice(0, from) + text + edited.slice(to), code);
}

/** Gives the number of results that it compared. */
export async function run(modules: readonly Module[], faults: Faults): Promise<number> {
  const all: (Result & { readonly file: string })[] = [];
  const reached = new Set<Result>();
  const $report = (id: number, outcome: Outcome): void => {
    const result = all[id] as (typeof all)[number];
    const difference = differenceOf(result.shown, outcome);
    if (difference) faults.add(result.file, result.line, difference);
    reached.add(result);
  };
  Object.assign(globalThis, { $report });

  // A block that builds on one that failed gets the same error again.
  const errors = new Set<unknown>();
  const { log } = console;
  console.log = () => {};
  for (const module of modules) {
    const { file, line, path, code } = module;
    const results = resultsIn(module, faults).map((result) => ({ ...result, file }));
    write(module, instrumented(code, results, all.length));
    all.push(...results);
    try {
      await import(pathToFileURL(path).href);
      for (const result of results) if (!reached.has(result)) faults.add(file, result.line, "This is never reached.");
    } catch (error) {
      const within = Number.parseInt(String(Object(error).stack).split(`${basename(path)}:`)[1] ?? "", 10) || 1;
      if (!errors.has(error)) faults.add(file, line + within - 1, `It throws ${describe(error)}`);
      errors.add(error);
    }
  }
  console.log = log;
  return reached.size;
}
