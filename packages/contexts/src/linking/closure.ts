import { frameOf } from "../frame.js";
import type { Policy } from "../javascript/policy.js";
import type { Fn, Run } from "../plan.js";
import type { PlannedNode } from "./planned-node.js";

/** A function with the `length` that JavaScript would give it. */
function withLength(length: number, enter: (values: unknown[]) => unknown): Fn {
  if (length === 1) return (a) => enter([a]);
  if (length === 2) return (a, b) => enter([a, b]);
  const fn: Fn = (...values) => enter(values);
  return length === 0 ? fn : Object.defineProperty(fn, "length", { value: length });
}

function linkBody(lambda: PlannedNode, { returned }: Policy): Run {
  const { budget, awaiting } = lambda.linker.mode;
  const body = lambda.linker.bodyOf(lambda);
  if (awaiting) return awaiting.body(body.paying(body.steps()));
  const run = budget?.outlasting(body.entry()) ?? body.entry();
  return returned ? (frame) => returned(run(frame)) : run;
}

/** The function that makes a lambda's value. */
export function linkClosure(lambda: PlannedNode, policy: Policy): Run {
  const { linker, scope } = lambda;
  const { names, captured } = linker.scopeWithin(lambda);
  const finders = captured.map((leaf) => scope.finderOf(leaf));
  // Linked on the first call, so that lambdas may nest to any depth.
  let body: Run | undefined;
  return (frame) => {
    const slots = finders.map((find) => find(frame));
    const fn = withLength(names.length, (values) => {
      body ??= linkBody(lambda, policy);
      return body(frameOf(frame.args, frame.call, values, slots));
    });
    linker.mode.awaiting?.made(fn);
    return policy.made ? policy.made(fn) : fn;
  };
}
