// A RegExp tells only the last round of a repeat, but an action runs for every round. So once the RegExp has found a
// match, a regex with actions walks that match again, and notes each action on the way.

import { type Expr, flatten } from "espalier";
import type { Queued } from "./actions.js";
import { MatchResult } from "./match-result.js";
import { Nestable, Scope } from "./scope.js";
import { after, anyOf, between, inTurn, lookaround, repeated, type Step, single } from "./steps.js";
import { escaped, ToSource } from "./to-source.js";

interface Where {
  readonly scope: Scope;
  readonly bindings: readonly object[];
  /** A lookbehind matches from right to left. */
  readonly isBackward: boolean;
}

const LOOKAROUNDS = new Map([
  ["followedBy", { isBackward: false, isWanted: true }],
  ["notFollowedBy", { isBackward: false, isWanted: false }],
  ["precededBy", { isBackward: true, isWanted: true }],
  ["notPrecededBy", { isBackward: true, isWanted: false }],
]);

const sourceStep = (source: string, { scope, isBackward }: Where): Step =>
  single(source, scope.regex.ignoreCase ? "iu" : "u", isBackward);

const captured = (step: Step, group: number): Step =>
  after(step, (to, from) => ({ ...to, places: to.places.with(group, between(from, to)) }));

function repeatStep(repeat: Expr, where: Where, isLazy: boolean): Step {
  const [body = repeat, min, max] = repeat.children;
  const first = where.scope.groupCount;
  const step = stepOf(body, where);
  const end = where.scope.groupCount;
  // Each round starts with the marks inside it unmatched.
  const round: Step = (from) => step({ ...from, places: [...from.places].fill(undefined, first, end) });
  return repeated(first === end ? step : round, Number(min?.value), Number(max?.value), isLazy);
}

function actionStep(step: Step, action: Expr, { scope, bindings }: Where): Step {
  return after(step, (to, from) => {
    const indices = to.places.with(scope.whole, between(from, to));
    const soFar = new MatchResult({ input: to.input, indices }, scope);
    return { ...to, queue: { latest: { action, soFar, bindings }, earlier: to.queue } };
  });
}

function stepOf(pattern: Expr, where: Where): Step {
  const { scope } = where;
  const [first = pattern, last = first] = pattern.children;
  const parts = (): Step[] => Array.from(flatten(pattern), (part) => stepOf(part, where));
  const look = LOOKAROUNDS.get(pattern.tag);
  if (look) return lookaround(stepOf(first, { ...where, isBackward: look.isBackward }), look.isWanted);
  if (pattern.value instanceof Nestable) {
    const inner = scope.nest(pattern.value);
    const bindings = [...where.bindings, ...inner.regex.bindings];
    return captured(stepOf(inner.regex.pattern, { ...where, scope: inner, bindings }), inner.whole);
  }
  switch (pattern.tag) {
    case "sequence":
      return inTurn(where.isBackward ? parts().reverse() : parts());
    case "either":
      return anyOf(parts());
    case "repeat":
      return repeatStep(pattern, where, false);
    case "lazy":
      return repeatStep(first, where, true);
    case "action":
      return actionStep(stepOf(first, where), last, where);
    case "mark": {
      const name = pattern.children.length === 2 ? String(first.value) : undefined;
      return scope.mark(name, (group) => captured(stepOf(last, where), group));
    }
    case "backReference": {
      const group = scope.groupOf(typeof first.value === "number" ? first.value : String(first.value));
      return (from) => sourceStep(escaped(from.input.slice(...(from.places[group] ?? [0, 0]))), where)(from);
    }
    default:
      return sourceStep(ToSource(pattern, undefined, scope), where);
  }
}

/** Gives the function that lists the actions of a match, in the order in which their parts ended. */
export function retracer(regex: Nestable): (found: RegExpExecArray) => Queued[] {
  const scope = new Scope(regex);
  const step = stepOf(regex.pattern, { scope, bindings: regex.bindings, isBackward: false });
  return ({ input, index, 0: text }) => {
    for (const trail of step({ input, position: index, places: Array(scope.groupCount) })) {
      if (trail.position !== index + text.length) continue;
      const actions: Queued[] = [];
      for (let queue = trail.queue; queue; queue = queue.earlier) actions.push(queue.latest);
      return actions.reverse();
    }
    throw new Error(`The match at ${index} could not be walked again, so its actions have not run.`);
  };
}
