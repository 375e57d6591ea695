// Most deep trees are long chains, such as `a + b + c + …`. Their first children form a spine, which runs as a loop.

import type { Expr } from "@espalier/core";
import { isDeep } from "@espalier/core/internal";
import { isLazy, type Role, type Run } from "../plan.js";
import { Given } from "./given.js";
import type { PlannedNode } from "./planned-node.js";

const isOnSpine = ({ node, plan }: PlannedNode): boolean => node.children.findLastIndex(isDeep) === 0 && !isLazy(plan);

/** The function for a deep node. */
export function linkSpine(top: PlannedNode): Run {
  // A plan reads its first child before it does anything else, so one variable serves all calls, nested ones too.
  let below: unknown;
  const take: Run = () => {
    const result = below;
    below = undefined;
    return result;
  };
  const { linker, scope } = top;
  const runs: Run[] = [];
  let foot = top;
  while (isOnSpine(foot)) {
    const first = foot.roleOf(0);
    const given = (index: number, role: Role): Run | undefined => (index === 0 && role === first ? take : undefined);
    runs.push(foot.located(foot.plan.link(new Given(foot, given))));
    foot = linker.planned(foot.node.children[0] as Expr, first, scope, false);
  }
  const start = foot.node.children.some(isDeep) || isLazy(foot.plan) ? foot.settling() : foot.closure();
  const climb: Run = (frame) => {
    let result = start(frame);
    for (let at = runs.length - 1; at >= 0; at--) {
      below = result;
      result = (runs[at] as Run)(frame);
    }
    return result;
  };
  // The top is paid for. The other links cost one step each.
  return runs.length > 0 ? (linker.mode.budget?.paying(climb, foot, runs.length - 1) ?? climb) : start;
}
