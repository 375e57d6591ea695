// JavaScript's operations, with a charge for whatever takes more than constant time or makes something.

import type { Expr } from "@espalier/core";
import { isObject, type Operator } from "@espalier/core/internal";
import { meaningOf } from "../javascript/operators.js";
import { openPolicy, type Policy } from "../javascript/policy.js";
import type { Fn } from "../plan.js";
import { grow, spend } from "./meter.js";
import { Weighed } from "./weights.js";

const CHARACTERS_PER_STEP = 64;
/** Converting a date to text takes as long as this many nodes. */
const STEPS_TO_CONVERT = 8;
const STEPS_TO_WEIGH = 2;
const WORD = 2n ** 64n;

/** These never convert an operand, so they never call its methods. */
export const CONVERTS_NOTHING: readonly string[] = ["equalTo", "notEqualTo", "logicalNot", "typeof", "comma"];

const bitsOf = (n: bigint): number => (n < WORD && n > -WORD ? 0 : n.toString(16).length * 4);

/** Multiplying, dividing and converting a bigint take time in the square of its length. */
const stepsForBits = (bits: number): number => Math.floor(bits / 64 + (bits / 256) ** 2);

function stepsToRead(value: unknown): number {
  if (typeof value === "string") return Math.floor(value.length / CHARACTERS_PER_STEP);
  return typeof value === "bigint" ? stepsForBits(bitsOf(value)) : 0;
}

const stepsToHandOver = (value: unknown): number => (isObject(value) ? Weighed.weightOf(value) : stepsToRead(value));

const stepsToConvert = (value: unknown): number => stepsToHandOver(value) + (isObject(value) ? STEPS_TO_CONVERT : 0);

/** The bits that an operator adds to its first operand, for those that can more than double it. */
export function growthOf(tag: string, a: bigint, b: bigint): number {
  if (tag === "power") return ((a < 0n ? -a : a).toString(2).length - 1) * Number(b) || 0;
  return tag === "shiftLeft" ? Number(b) : tag === "shiftRight" ? -Number(b) : 0;
}

function stepsToCompute(tag: string, a: unknown, b: unknown): number {
  const [isBig, isOtherBig] = [typeof a === "bigint", typeof b === "bigint"];
  const steps = stepsToConvert(a) + stepsToConvert(b);
  if (isBig && isOtherBig) return steps + stepsForBits(Math.max(0, growthOf(tag, a as bigint, b as bigint)));
  // Compared with a bigint, a string is read as one.
  const text = isBig ? b : isOtherBig ? a : undefined;
  return typeof text === "string" && tag !== "plus" ? steps + stepsForBits(text.length * 4) : steps;
}

/** A sum within a sum has been paid for, so a chain costs the length of its result once. */
function joining(add: Fn, isFirstPaid: boolean, isSecondPaid: boolean): Fn {
  return (a, b) => {
    if (typeof a !== "string") spend(stepsToConvert(a));
    if (typeof b !== "string") spend(stepsToConvert(b));
    const sum = add(a, b);
    if (typeof sum !== "string") return sum;
    const first = isFirstPaid && typeof a === "string" ? a.length : 0;
    const second = isSecondPaid && typeof b === "string" ? b.length : 0;
    grow(sum.length - first - second);
    return sum;
  };
}

function operate({ children }: Expr, operator: Operator): Fn | undefined {
  const tag = operator.writes ? operator.tag.replace("Assign", "") : operator.tag;
  const compute = meaningOf(operator);
  if (tag === "plus") return joining(compute, operator.writes || children[0]?.tag === tag, children[1]?.tag === tag);
  if (tag === "equalTo" || tag === "notEqualTo") {
    return (a, b) => {
      if (typeof a === typeof b) spend(Math.min(stepsToRead(a), stepsToRead(b)));
      return (a === b) === (tag === "equalTo");
    };
  }
  if (CONVERTS_NOTHING.includes(tag)) return undefined;
  return (a, b) => {
    if (typeof a !== "number" || typeof (b ?? 0) !== "number") spend(stepsToCompute(tag, a, b));
    return compute(a, b);
  };
}

function built(value: unknown, parts: readonly unknown[]): unknown {
  grow(typeof value === "string" ? value.length : Array.isArray(value) ? parts.length : parts.length / 2);
  if (!isObject(value)) return value;
  let weight = parts.length;
  for (const part of parts) weight += stepsToHandOver(part);
  if (weight <= CHARACTERS_PER_STEP && !parts.some(isObject)) return value;
  spend(STEPS_TO_WEIGH);
  return new Weighed(value, weight);
}

function received(result: unknown, fn: unknown): unknown {
  if ((typeof result === "string" || Array.isArray(result)) && !isLambda(fn)) grow(result.length);
  return result;
}

function invoke(fn: unknown, self: unknown, values: unknown[]): unknown {
  if (!isLambda(fn)) for (const value of values) spend(stepsToHandOver(value));
  return received(Reflect.apply(fn as Fn, self, values), fn);
}

/** On a lambda's function: the policy that made it. Its work is counted as its body runs. */
export const MAKER: unique symbol = Symbol("maker");

export type Marked = Fn & { [MAKER]?: unknown };

const isLambda = (fn: unknown): boolean => (fn as Marked)[MAKER] !== undefined;

export const meteredPolicy = {
  ...openPolicy,
  keyOf(key) {
    spend(stepsToConvert(key));
    return openPolicy.keyOf(key);
  },
  textOf(value) {
    if (typeof value !== "string") spend(stepsToConvert(value));
    return openPolicy.textOf(value);
  },
  operate,
  built,
  invoke,
  received,
  made(lambda: Marked) {
    lambda[MAKER] = true;
    return lambda;
  },
} satisfies Policy;
