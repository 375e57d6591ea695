// A lambda's body is linked once, wherever the lambda stands, so that sharing cannot multiply the work. So the body
// knows only its own lambda's parameters. Whether another name is bound further out is found when the closure is made.

import type { Expr } from "@espalier/core";
import { foldUp, freeVariablesIn, namesBoundBy, variableName } from "@espalier/core/internal";
import type { Frame, Slot } from "../frame.js";
import { guarded } from "../guarded.js";
import { unhandled } from "../handlers/unhandled.js";
import { isPlace, type Plan, Reference, type Role, type Run } from "../plan.js";
import type { PlannedNode } from "./planned-node.js";

const NOWHERE: ReadonlyMap<unknown, number> = new Map();

const positions = (names: readonly unknown[]): ReadonlyMap<unknown, number> =>
  names.length > 0 ? new Map(names.map((name, at) => [name, at])) : NOWHERE;

/** The names that may be bound at a node. */
export class Scope {
  /** The large subtrees that have been planned here. What it keeps dies with the tree. */
  readonly planned: Partial<Record<Role, WeakMap<Expr, PlannedNode>>> = {};
  readonly names: readonly string[];
  /** One leaf for each name that a lambda further out may bind. */
  readonly captured: readonly Expr[];
  readonly #parameters: ReadonlyMap<unknown, number>;
  readonly #captures: ReadonlyMap<unknown, number>;
  #forGuests: Scope | undefined;

  constructor(
    readonly lambda?: Expr,
    readonly isNested = false,
    /** The only placeholders that count, if not all do. */
    private readonly members?: ReadonlySet<unknown>,
  ) {
    this.names = (lambda && namesBoundBy(lambda)) ?? [];
    this.captured = lambda && isNested ? freeVariablesIn(lambda) : [];
    this.#parameters = positions(this.names);
    this.#captures = positions(this.captured.map(({ value }) => variableName(value)));
  }

  /** The scope of a tree that a handler brings in. Only the variables that it took from the lambda's body are bound. */
  forGuests(): Scope {
    if (!this.lambda || this.members) return this;
    if (!this.#forGuests) {
      const members = new Set<unknown>();
      foldUp(this.lambda, ({ value }) => members.add(value));
      this.#forGuests = new Scope(this.lambda, this.isNested, members);
    }
    return this.#forGuests;
  }

  #nameOf({ tag, value }: Expr): string | undefined {
    return this.lambda && tag === "terminal" && (this.members?.has(value) ?? true) ? variableName(value) : undefined;
  }

  /** Makes the function that finds a leaf's slot, if it has one. */
  finderOf(leaf: Expr): (frame: Frame) => Slot | undefined {
    const name = this.#nameOf(leaf);
    const index = this.#parameters.get(name);
    if (index !== undefined) return ({ values }) => ({ values, index });
    const at = this.#captures.get(name);
    return at === undefined ? () => undefined : ({ captured }) => captured[at];
  }

  /** The plan of a node that may be a bound variable, and otherwise `undefined`. No context sees a bound one. */
  planOf(leaf: Expr, role: Role, free: () => Plan): Plan | undefined {
    const name = this.#nameOf(leaf);
    const index = this.#parameters.get(name);
    if (name === undefined || (index === undefined && !this.#captures.has(name))) return undefined;
    const find = this.finderOf(leaf);
    const read: Run = (frame) => {
      const slot = find(frame);
      if (!slot) return unhandled;
      const value = slot.values[slot.index];
      return isPlace(role) ? new Reference(slot.values, slot.index, value) : value;
    };
    if (index === undefined) return { ...guarded(() => read, free), form: { kind: "captured", name, free } };
    const run: Run = isPlace(role) ? read : ({ values }) => values[index];
    return { link: () => run, form: { kind: "parameter", name, index } };
  }
}
