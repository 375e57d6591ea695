import type { Expr } from "@espalier/core";
import { refuse, settle } from "@espalier/core/internal";
import type { Planning } from "../context.js";
import { behind, type Evaluator } from "../evaluator.js";
import { type Frame, frameOf } from "../frame.js";
import type { Mode } from "../mode.js";
import type { Run } from "../plan.js";
import { type Outside, stepThrough } from "./step-through.js";

/** Computes one node in one of the library's contexts, for a user's own context or handler, which gives its `ev`. */
export function handOn({ planner, budget }: Planning, node: Expr, ev: Evaluator): unknown {
  const { origin, frame: start = frameOf(ev.args) } = behind(ev) ?? {};
  const host = origin?.host;
  const mode: Mode = host?.linker.mode ?? {};
  const { awaiting } = mode;
  const evaluate = (e: Expr, frame: Frame): unknown => {
    if (frame === start) return ev(e);
    return origin ? origin.evaluate(e, frame) : refuse("ev.with", "the very ev that the context was given", ev);
  };
  const outside: Outside = {
    host,
    evaluate,
    step: awaiting ? (e, frame) => awaiting.awaited(evaluate(e, frame)) : evaluate,
    plan(part, role, frame) {
      const free = (): ReturnType<typeof planner> => planner(part, role, mode);
      const scope = part.tag === "terminal" ? host?.scope.forGuests() : undefined;
      return (scope?.finderOf(part)(frame) && scope.planOf(part, role, free)) || free();
    },
  };
  const step: Run = (frame) => stepThrough(outside, node, frame);
  const run: Run = (frame) => (awaiting ? awaiting.request(step, frame) : settle(step(frame)));
  return (budget && !mode.budget ? budget.lent(run) : run)(start);
}
