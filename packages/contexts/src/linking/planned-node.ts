import type { Expr } from "@espalier/core";
import { isDeep, pause, settle, sizeOf } from "@espalier/core/internal";
import type { Frame } from "../frame.js";
import { isLazy, type Plan, type Role, type Run, type Site, type Step } from "../plan.js";
import type { Linker } from "./linker.js";
import type { Scope } from "./scope.js";
import { linkSpine } from "./spine.js";
import { stepwise } from "./stepwise.js";

/** A subtree up to this size is planned again wherever it is shared, which is cheaper than looking it up. */
export const SMALL = 32;
/** A subtree that is entered from outside is worth generated code from this size on. */
const WORTH_GENERATING = 3;

/** A node with its plan, in its scope. Closures, steps and generated code are all made from it, each when first asked. */
export class PlannedNode implements Site {
  #parts: PlannedNode[] | undefined;
  #asked: Run[] | undefined;
  #run: Run | undefined;
  #step: Step | undefined;

  constructor(
    readonly node: Expr,
    readonly role: Role,
    readonly plan: Plan,
    readonly scope: Scope,
    readonly linker: Linker,
  ) {}

  get host(): PlannedNode {
    return this;
  }

  get canPause(): boolean {
    return isDeep(this.node) || this.linker.mode.isAsync === true;
  }

  roleOf(index: number): Role {
    return index === 0 ? (this.plan.first ?? "value") : "value";
  }

  part(index: number, role: Role = this.roleOf(index)): PlannedNode {
    const child = this.node.children[index] as Expr;
    if (role !== this.roleOf(index)) return this.linker.planned(child, role, this.scope);
    this.#parts ??= new Array(this.node.children.length);
    this.#parts[index] ??= this.linker.planned(child, role, this.scope);
    return this.#parts[index];
  }

  /** A tree that a handler asks for in this node's place. */
  guest(e: Expr): PlannedNode {
    return this.linker.planned(e, "value", this.scope.forGuests(), true);
  }

  /** Whether a child is sure to run, soon after this node starts, so that one payment covers both. */
  includes(index: number): boolean {
    return !isDeep(this.node) && (!this.plan.wants || (index === 0 && !isLazy(this.plan)));
  }

  child(index: number, role: Role = "value"): Run {
    const part = this.part(index, role);
    return this.linker.mode.budget && !this.includes(index) ? part.paying(part.run()) : part.run();
  }

  step(index: number, role: Role = "value"): Step {
    const part = this.part(index, role);
    return this.linker.mode.budget && !this.includes(index) ? part.paying(part.steps()) : part.steps();
  }

  evaluate(e: Expr, frame: Frame): unknown {
    const { children } = this.node;
    const index = children.length <= SMALL ? children.indexOf(e) : -1;
    if (index < 0) return this.guest(e).entry()(frame);
    this.#asked ??= [];
    this.#asked[index] ??= this.part(index, "value").entry();
    return this.#asked[index](frame);
  }

  paying(step: Step): Step {
    return this.linker.mode.budget?.paying(step, this) ?? step;
  }

  located(step: Step): Step {
    return this.linker.mode.locating?.step(step, this.node) ?? step;
  }

  /** The function for a caller that cannot pause, and has paid for nothing. */
  entry(): Run {
    const { awaiting } = this.linker.mode;
    if (!awaiting) return this.paying(this.run(WORTH_GENERATING));
    const step = this.paying(this.steps());
    return (frame) => awaiting.request(step, frame);
  }

  /** The function that computes the node. It is generated code where that is on, for at least `least` nodes. */
  run(least = SMALL + 1): Run {
    if (isDeep(this.node)) this.#run ??= linkSpine(this);
    this.#run ??= (sizeOf(this.node) >= least && this.linker.mode.generate?.(this)) || this.closure();
    return this.#run;
  }

  closure(): Run {
    return this.linker.mode.locating?.closure(this) ?? this.plan.link(this);
  }

  /** As `run`, but it pauses where it has to. */
  steps(): Step {
    if (!this.canPause) return this.run();
    this.#step ??= this.located(
      this.node.children.length > 0
        ? (frame) => pause(stepwise, this.plan, this, frame)
        : (frame) => stepwise(this.plan, this, frame),
    );
    return this.#step;
  }

  /** Computes the node from the heap, whatever its depth. */
  settling(): Run {
    const step = this.steps();
    return (frame) => settle(step(frame));
  }
}
