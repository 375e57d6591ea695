// A form is one way to write a node. Its optional parts are resolved into variants, each a plain row of steps with at
// most one loop. `_ ( {_},* )` has two:
//
//   _ ( )        for 1 child
//   _ ( _ )      for 2 or more, where the second `_` is a loop with the separator `,`

import type { Notation, Operator } from "../operators/operator.js";

export const OPERAND = 0;
export const NAME = 1;
export const VARIABLE = 2;

/** A word or symbol, or the place of a child. */
export type Step = string | typeof OPERAND | typeof NAME | typeof VARIABLE;

export interface Loop {
  /** It repeats the steps from `from` up to, but not including, `to`. */
  readonly from: number;
  readonly to: number;
  readonly separator: string | undefined;
}

export interface Variant {
  readonly steps: readonly Step[];
  readonly loop?: Loop | undefined;
}

export interface Form extends Notation {
  /** As it was declared, for messages. */
  readonly text: string;
  readonly variants: readonly Variant[];
  readonly trailingSeparator: boolean;
  /** The level of its operands that stand between two words, where it was declared. */
  readonly innerPrecedence?: number | undefined;
  /** The built-in operator that has its tag. */
  readonly operator: Operator | undefined;
  /** Set for the few forms that are more than their steps. */
  readonly role: "group" | "lambda" | "object" | "template" | undefined;
  readonly advice: string | undefined;
}

export const isWord = (step: Step | undefined): step is string => typeof step === "string";

/** Whether it takes one name, to keep as a string or as a variable. */
export const takesName = (step: Step | undefined): boolean => step === NAME || step === VARIABLE;

/** Whether it starts with an operand. */
export const isTrailing = (form: Form): boolean => form.variants[0]?.steps[0] === OPERAND;

export const wordsOf = ({ steps, loop }: Variant): string[] => [...steps, loop?.separator].filter(isWord);

export const childrenIn = (steps: readonly Step[]): number => steps.filter((step) => !isWord(step)).length;

/** How many children each further turn of its loop adds. */
export const strideOf = ({ steps, loop }: Variant): number => (loop ? childrenIn(steps.slice(loop.from, loop.to)) : 0);

export function holds(variant: Variant, count: number): boolean {
  const further = count - childrenIn(variant.steps);
  return further === 0 || (further > 0 && further % strideOf(variant) === 0);
}

/** The steps that write `count` children, or `undefined` where the form cannot hold that many. */
export function stepsFor(form: Form, count: number): readonly Step[] | undefined {
  const variant = form.variants.find((each) => holds(each, count));
  if (!variant?.loop) return variant?.steps;
  const { steps, loop } = variant;
  const turn = [...(loop.separator === undefined ? [] : [loop.separator]), ...steps.slice(loop.from, loop.to)];
  const further = Array.from({ length: (count - childrenIn(steps)) / strideOf(variant) }, () => turn);
  return [...steps.slice(0, loop.to), ...further.flat(), ...steps.slice(loop.to)];
}

/** A form as a message names it: `+`, `IS NOT NULL` or `BETWEEN … AND`. */
export function spell(variants: readonly Variant[]): string {
  const { steps } = variants[0] as Variant;
  return steps
    .slice(steps.findIndex(isWord), steps.findLastIndex(isWord) + 1)
    .map((step) => (isWord(step) ? step : "…"))
    .join(" ");
}
