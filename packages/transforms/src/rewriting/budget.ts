import type { Expr } from "@espalier/core";
import { fail, foldUp, listOf, printUpTo } from "@espalier/core/internal";
import type { Rule } from "./rule.js";

const BASE_STEPS = 100_000;
const STEPS_PER_NODE = 20;
/** How many of the latest steps a runaway is blamed on. */
const RECENT = 64;

/** Counts a rewrite's steps, and knows which rules took the latest ones. */
export class Budget {
  steps = 0;
  #limit: number;
  #hasGrown: boolean;
  readonly #recent: Rule[] = [];

  constructor(
    private readonly root: Expr,
    maxSteps: number | undefined,
  ) {
    this.#limit = maxSteps ?? BASE_STEPS;
    this.#hasGrown = maxSteps !== undefined;
  }

  spend(rule: Rule): void {
    this.#recent[this.steps++ % RECENT] = rule;
    if (this.steps <= this.#limit) return;
    // Few rewrites get this far, so the tree is measured only now.
    if (!this.#hasGrown) foldUp(this.root, () => (this.#limit += STEPS_PER_NODE));
    this.#hasGrown = true;
    if (this.steps <= this.#limit) return;
    const advice = "They may cycle or grow for ever. If they do end, raise the option maxSteps.";
    fail("REWRITE_BUDGET", `Rewriting passed ${this.#limit} steps, still applying ${this.#rulesSince(0)}. ${advice}`);
  }

  /** The rules since step `start` have led from `node` back to it, or to a tree that holds it. */
  refuseCycle(node: Expr, start: number): never {
    const advice = "Add a guard, or use the option once.";
    return fail(
      "REWRITE_CYCLE",
      `Rewriting never ends: ${printUpTo(node, 60)} comes back by ${this.#rulesSince(start)}. ${advice}`,
    );
  }

  #rulesSince(start: number): string {
    const names = new Set<string>();
    for (let step = Math.max(start, this.steps - RECENT); step < this.steps; step++) {
      names.add(`[${this.#recent[step % RECENT]?.name}]`);
    }
    return listOf([...names], "and");
  }
}
