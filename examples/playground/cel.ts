// CEL, whose variables are themselves written in CEL, one on each line.

import { type Checker, EspalierError, parse } from "espalier";
import { Cel, celChecker, compileCel, showValue } from "../cel/cel.js";
import { type Language, messageOf } from "./language.js";

const withoutVariables = celChecker({});

const linesOf = (variables: string): string[] => variables.split("\n").filter((line) => line.trim());

function assignmentIn(line: string): { name: string; text: string } | undefined {
  const [, name, text] = /^\s*([A-Za-z_][\w.]*)\s*=(.*)$/s.exec(line) ?? [];
  return name && text ? { name, text: text.trim() } : undefined;
}

/** Each variable has the type of its text. A faulty line is reported with the value. */
function typesIn(variables: string): Record<string, string> {
  const declared = new Map<string, string>();
  for (const { name, text } of linesOf(variables).flatMap((line) => assignmentIn(line) ?? [])) {
    const { type, problems } = withoutVariables.check(text);
    declared.set(name, problems.length === 0 ? withoutVariables.nameOf(type) : "dyn");
  }
  return Object.fromEntries(declared);
}

function valuesIn(variables: string): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const line of linesOf(variables)) {
    const found = assignmentIn(line);
    if (!found) throw new EspalierError("INVALID_ARGUMENT", `Expected name = value, but found: ${line}`);
    try {
      values.set(found.name, compileCel(found.text, { variables: {}, codegen: false })());
    } catch (cause) {
      throw new EspalierError("INVALID_ARGUMENT", `In the variable ${found.name}: ${messageOf(cause)}`, { cause });
    }
  }
  return values;
}

const checkerFor = (variables: string): Checker => celChecker(typesIn(variables));

export const cel: Language = {
  judge: "CEL's type checker",
  editing: checkerFor,
  sketch: (text) => parse(text, { syntax: Cel }),
  results(text, variables) {
    const declared = typesIn(variables);
    const checker = celChecker(declared);
    const run = compileCel(text, { variables: declared, codegen: false });
    return { Value: () => showValue(run(valuesIn(variables))), Type: () => checker.nameOf(checker.check(text).type) };
  },
};
