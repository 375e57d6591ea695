// Making an operand into what is wanted of it.

import { applying, planLambda } from "@espalier/contexts/internal";
import type { Expr } from "@espalier/core";
import { fail } from "@espalier/core/internal";
import { foundWords, isLimit, wantedWords } from "../running/input.js";
import type { Change } from "../running/values.js";
import { chain, type Fit } from "../typing/fit.js";
import { makeType, type Type } from "../typing/type.js";
import type { Words } from "../typing/words.js";
import { type Analysis, messageOf, type Typed } from "./analysis.js";

/** A value that is known while checking. All runs share it, so a list is frozen. */
export function computed(analysis: Analysis, node: Expr, type: Type, compute: () => unknown): Typed {
  let value: unknown;
  try {
    value = compute();
  } catch (error) {
    if (isLimit(error)) throw error;
    return analysis.report(node, { code: "INVALID_CONSTANT", message: messageOf(error) });
  }
  return analysis.constant(node, type, Array.isArray(value) ? Object.freeze([...value]) : value);
}

export function changed(analysis: Analysis, operand: Typed, type: Type, change: Change | undefined): Typed {
  if (!change) return operand.type === type ? operand : { ...operand, type };
  if (operand.isConstant) return computed(analysis, operand.node, type, () => change(operand.value));
  return analysis.operation(operand.node, type, "convert", [operand], () => applying(change));
}

export function testing(test: Fit["test"], wanted: Type, text: () => string, words: Words): Change | undefined {
  const refuse = (value: unknown): never =>
    fail("WRONG_TYPE", `${text()} must be ${wantedWords(wanted, words)}, but is ${foundWords(value)}.`);
  return test && ((value) => (test(value) ? value : refuse(value)));
}

export function lambdaOf(analysis: Analysis, node: Expr, takes: readonly Type[], body: Typed): Typed {
  const list = node.children[0] as Expr;
  const parts = [analysis.constant(list, body.type, list.value), body];
  const type = makeType({ kind: "function", takes, gives: body.type });
  return { ...analysis.operation(node, type, "lambda", parts, (checked) => planLambda(checked)), body };
}

/** For a lambda, `fit` is its body's. */
export function coerce(analysis: Analysis, operand: Typed, wanted: Type, { test, change }: Fit): Typed {
  if (operand.body && wanted.kind === "function") {
    if (!test && !change) return operand;
    return lambdaOf(
      analysis,
      operand.node,
      wanted.takes,
      coerce(analysis, operand.body, wanted.gives, { cost: 0, test, change }),
    );
  }
  if (!test && !change) return operand;
  const tested = testing(test, wanted, analysis.textOf(operand.node), analysis.language.words);
  return changed(analysis, operand, wanted, chain(tested, change));
}
