// One formula's way through the library.

import { _1, _2, compile, defaultContext, displayExpr, EspalierError, evaluate, explain, matches } from "espalier";
import { Arity } from "../lambda/lambda.js";
import { AsFraction } from "./as-fraction.js";
import { Calc, checkedArithmetic } from "./language.js";

function show(heading: string, ...lines: readonly unknown[]): void {
  console.log(`${heading}\n${lines.join("\n").trimEnd().replace(/^/gm, "  ")}\n`);
}

function resultOrError(compute: () => number): number | string {
  try {
    return compute();
  } catch (error) {
    if (error instanceof EspalierError) return error.message;
    throw error;
  }
}

export function tour(): void {
  const change = _2.sub(_1).div(_2).mul(100);
  show(`Build ${change}`, displayExpr(change));

  const stranger = _1.add(_2.shl(3));
  show(
    "Check against the grammar",
    `${change} matches: ${matches(change, Calc)}`,
    `${stranger} matches: ${matches(stranger, Calc)}`,
    explain(stranger, Calc)?.message,
  );

  show("Find the arity with a transform", Arity(change));

  show("Evaluate on 45 and 50", evaluate(change, defaultContext, 45, 50));

  show(
    "Evaluate on 45 and 0, in two contexts",
    `default: ${evaluate(change, defaultContext, 45, 0)}`,
    `checked: ${resultOrError(() => evaluate(change, checkedArithmetic, 45, 0))}`,
  );

  const fraction = AsFraction(change);
  show("Rewrite with a pass-through transform", `${change} → ${fraction}`);

  const compiled = compile(change);
  show("Compile to a function", `f(45, 50) = ${compiled(45, 50)}`, `f(30, 40) = ${compiled(30, 40)}`);

  console.log('Now try your own: npm start -- calculator "(b - a) / b * 100" a=45 b=50');
}
