import type { Expr } from "@espalier/core";
import { isDeep, type Pending, pause, settle, sizeOf } from "@espalier/core/internal";
import { toEvaluator } from "../evaluator.js";
import type { Args, ChildStep, Plan, Planner, Role, Run, Site } from "../plan.js";
import { linkSpine } from "./spine.js";
import { stepwise } from "./stepwise.js";

/** A subtree up to this size is linked again wherever it is shared, which is cheaper than looking it up. */
const SMALL = 32;

/** Turns trees into closures, for one context. What it keeps dies with the tree, and holds no cell's content. */
export class Linker {
  readonly #runs: Partial<Record<Role, WeakMap<Expr, Run>>> = {};

  constructor(readonly planner: Planner) {}

  /** The function for a tree, made once. */
  runOf(node: Expr, role: Role = "value"): Run {
    this.#runs[role] ??= new WeakMap();
    const runs = this.#runs[role];
    let run = runs.get(node);
    if (!run) {
      run = isDeep(node) ? this.#linkDeep(node, role) : this.linkShallow(node, role);
      runs.set(node, run);
    }
    return run;
  }

  protected linkShallow(node: Expr, role: Role): Run {
    return this.planner(node, role).link(this.siteOf(node));
  }

  siteOf(node: Expr): Site {
    const child = (index: number, role: Role = "value"): Run => this.#linkChild(node.children[index] as Expr, role);
    let own: Run[] | undefined;
    const evaluateChild = (e: Expr, args: Args): unknown => {
      const index = node.children.length <= SMALL ? node.children.indexOf(e) : -1;
      if (index < 0) return this.runOf(e)(args);
      own ??= [];
      own[index] ??= child(index);
      return own[index](args);
    };
    return { child, evaluator: (args) => toEvaluator((e) => evaluateChild(e, args), args) };
  }

  #linkChild(child: Expr, role: Role): Run {
    return sizeOf(child) > SMALL ? this.runOf(child, role) : this.planner(child, role).link(this.siteOf(child));
  }

  #linkDeep(node: Expr, role: Role): Run {
    const { foot, plan, climb } = linkSpine(this, node, role);
    const start = foot.children.some(isDeep)
      ? (args: Args) => settle(this.#step(foot, plan, args))
      : plan.link(this.siteOf(foot));
    return (args) => climb(start(args), args);
  }

  #step(node: Expr, plan: Plan, args: Args): Pending<unknown> {
    const child: ChildStep = (index, role) => {
      const operand = node.children[index] as Expr;
      return isDeep(operand)
        ? pause(() => this.#step(operand, this.planner(operand, role), args))
        : this.#linkChild(operand, role)(args);
    };
    return stepwise(plan, node, child, () => toEvaluator((e) => this.runOf(e)(args), args), args);
  }
}
