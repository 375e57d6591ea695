import { checkLimit, checkOptions } from "@espalier/core/internal";
import type { PlannedNode } from "../linking/planned-node.js";
import type { Run, Step } from "../plan.js";
import { failureOf, isIdle, meter, spend, stop, type Work } from "./meter.js";

/** Above the largest tree that `parse` and `fromJSON` accept by default, and within 2 s and 512 MB. */
const DEFAULTS = { steps: 2_000_000, size: 50_000_000 };
/** A closure takes as much memory as several items. */
const STEPS_FOR_LAMBDA = 5;
/** Going through a user's own context is this much slower. */
const STEPS_WHEN_LENT = 2;

const costs = new WeakMap<PlannedNode, number>();

/** The steps that are paid as a node starts: one for it, and one for each node below that is sure to run. */
export function costOf(site: PlannedNode): number {
  const { children } = site.node;
  if (children.length === 0) return 1;
  let cost = costs.get(site);
  if (cost !== undefined) return cost;
  cost = site.plan.form?.kind === "lambda" ? STEPS_FOR_LAMBDA + site.linker.scopeWithin(site).captured.length : 1;
  for (let index = 0; index < children.length && site.includes(index); index++) cost += costOf(site.part(index));
  // Only a subtree that may be shared is asked for twice, and only a large one is worth remembering.
  if (cost > 32) costs.set(site, cost);
  return cost;
}

/** The limits of one call, and the wrappers that hold a tree to them. */
export class Budget {
  readonly steps: number;
  readonly size: number;

  /** A limit that is left out is that of `base`. */
  constructor(limits: Work, base: Required<Work> = DEFAULTS) {
    checkOptions("The option budget", limits, ["steps", "size"]);
    const { steps = base.steps, size = base.size } = limits;
    checkLimit("steps", steps);
    checkLimit("size", size);
    // Infinity is the sign that no call is running.
    this.steps = Math.min(steps, Number.MAX_SAFE_INTEGER);
    this.size = Math.min(size, Number.MAX_SAFE_INTEGER);
  }

  /** Pays for a node, and for `more` steps, before it runs. */
  paying(step: Step, site: PlannedNode, more = 0): Step {
    const cost = costOf(site) + more;
    return (frame) => {
      spend(cost);
      return step(frame);
    };
  }

  /** Runs with the whole budget. */
  opening<T>(run: (input: T) => unknown): (input: T) => unknown {
    return (input) => {
      const { steps, size } = meter;
      meter.steps = this.steps;
      meter.size = this.size;
      try {
        const result = run(input);
        return meter.steps < 0 ? stop() : result;
      } catch (error) {
        throw failureOf(error);
      } finally {
        meter.steps = steps;
        meter.size = size;
      }
    };
  }

  /** For a lambda, which gets a budget of its own where it is called after its evaluation has ended. */
  outlasting(run: Run): Run {
    const afresh = this.opening(run);
    return (frame) => (isIdle() ? afresh(frame) : run(frame));
  }

  /** For one node that is handed on by a context with no budget. */
  lent(run: Run): Run {
    return this.outlasting((frame) => {
      spend(STEPS_WHEN_LENT);
      return run(frame);
    });
  }
}
