import type { Expr } from "@espalier/core";
import { afterwards, childAt, PAUSED, type Pending } from "@espalier/core/internal";
import type { Step } from "../transform.js";
import type { Grammar } from "../types/grammar.js";
import { now, type Session } from "./session.js";

export type Test = (node: Expr) => Pending<boolean>;

export type Fits = Step<boolean>;

/** What a grammar does. `apply` is its transform, for a node that `test` has accepted. */
export interface Matcher {
  readonly test: Test;
  /** Takes the place of `test` in a grammar that is called, where a choice on the node sees the state and data. */
  readonly fits?: Fits | undefined;
  readonly apply: Step;
}

export const MATCHER: unique symbol = Symbol("matcher");

export const matcherOf = (grammar: Grammar): Matcher => (grammar as Grammar & { [MATCHER]: Matcher })[MATCHER];

export const fitsOf = (grammar: Grammar): Fits => matcherOf(grammar).fits ?? matcherOf(grammar).test;

export const itself: Step = (node) => node;

/** Fails, and undoes what was bound since `start`. */
export function backOut(start: Session): false {
  now.session = start;
  return false;
}

/**
 * Whether every test passes from `index` on: each on the node itself, or each on the child at its index, with the
 * last test for all further children.
 */
export function testAll(
  tests: readonly Test[],
  node: Expr,
  onChildren: boolean,
  index: number,
  start: Session,
): Pending<boolean> {
  const count = onChildren ? node.children.length : tests.length;
  for (let at = index; at < count; at++) {
    const test = tests[at < tests.length ? at : tests.length - 1] as Test;
    const passed = test(onChildren ? (childAt(node, at) as Expr) : node);
    if (passed === PAUSED) return afterwards(testRest, tests, node, onChildren, at + 1, start);
    if (!passed) return backOut(start);
  }
  return true;
}

const testRest = (passed: boolean, ...rest: Parameters<typeof testAll>): Pending<boolean> =>
  passed ? testAll(...rest) : backOut(rest[4]);

/** {@link testAll} for the commonest node, whose two children each have a test. */
export function testPair(tests: readonly Test[], node: Expr): Pending<boolean> {
  const start = now.session;
  const first = (tests[0] as Test)(childAt(node, 0) as Expr);
  if (first === PAUSED) return afterwards(testRest, tests, node, true, 1, start);
  if (first === false) return backOut(start);
  const second = (tests[1] as Test)(childAt(node, 1) as Expr);
  if (second === PAUSED) return afterwards(testRest, tests, node, true, 2, start);
  return second === true || backOut(start);
}
