// Most deep trees are long chains, such as `a + b + c + …`. Their first children form a spine, which runs as a loop.

import type { Expr } from "@espalier/core";
import { isDeep } from "@espalier/core/internal";
import type { Args, Plan, Planner, Role, Run, Site } from "../plan.js";

interface Spine {
  /** The node below the spine, with its plan. */
  readonly foot: Expr;
  readonly plan: Plan;
  /** Computes the top's result from the foot's. */
  climb(result: unknown, args: Args): unknown;
}

const isOnSpine = ({ children }: Expr, { guard, wants }: Plan): boolean =>
  !guard && children.findLastIndex(isDeep) === 0 && (wants?.(0, undefined) ?? true);

export function linkSpine(linker: { planner: Planner; siteOf(node: Expr): Site }, top: Expr, role: Role): Spine {
  // A plan reads its first child before it does anything else, so one variable serves all calls, nested ones too.
  let below: unknown;
  const take: Run = () => {
    const result = below;
    below = undefined;
    return result;
  };
  const runs: Run[] = [];
  let foot = top;
  let plan = linker.planner(top, role);
  while (isOnSpine(foot, plan)) {
    const { child, evaluator } = linker.siteOf(foot);
    const { first = "value" } = plan;
    runs.push(
      plan.link({
        child: (index, wanted = "value") => (index === 0 && wanted === first ? take : child(index, wanted)),
        evaluator,
      }),
    );
    foot = foot.children[0] as Expr;
    plan = linker.planner(foot, first);
  }
  const climb = (start: unknown, args: Args): unknown => {
    let result = start;
    for (let at = runs.length - 1; at >= 0; at--) {
      below = result;
      result = (runs[at] as Run)(args);
    }
    return result;
  };
  return { foot, plan, climb };
}
