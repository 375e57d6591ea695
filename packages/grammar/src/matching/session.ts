// Where matching is remembered. Each call of `matches`, or of a transform, is a session. A recursive rule's verdict
// on a node holds for that session alone, so none is ever stale. Verdicts are bits on the node itself, stamped with
// the session's number: no table is filled, and nothing keeps a tree alive.

import type { Expr } from "@espalier/core";
import { type Pending, settle, stamp, stampOf, verdictsOf } from "@espalier/core/internal";

/** Two bits for each rule, in a small integer. */
const RULES_ON_NODE = 15;

export const UNKNOWN = 0;
export const FAILED = 1;
export const MATCHED = 2;

let nextId = 1;
/** Stamps from this number on may belong to a session that is still running, so they are not overwritten. */
let oldestRunning = 1;

/** Binding a capture starts a session within a session, since verdicts may depend on what is bound. */
export class Session {
  readonly id = nextId++;
  /** The session that this one is part of, where nothing is bound. */
  readonly root: Session;
  /** Whether a verdict has depended on a user's function or on an object's content, which may change. */
  volatile = false;
  #rules: object[] | undefined;
  /** For the verdicts that have no room on their node. */
  #overflow: WeakMap<Expr, number[]> | undefined;

  constructor(readonly binding?: { readonly name: string; readonly node: Expr; readonly before: Session }) {
    this.root = binding ? binding.before.root : this;
  }

  slotOf(rule: object): number {
    if (!this.#rules) this.#rules = [rule];
    const slot = this.#rules.indexOf(rule);
    return slot >= 0 ? slot : this.#rules.push(rule) - 1;
  }

  recall(node: Expr, slot: number): number {
    if (stampOf(node) === this.id && slot < RULES_ON_NODE) return (verdictsOf(node) >> (2 * slot)) & 3;
    return this.#overflow?.get(node)?.[slot] ?? UNKNOWN;
  }

  remember(node: Expr, slot: number, verdict: number): void {
    const stamped = stampOf(node);
    if (slot < RULES_ON_NODE && (stamped === this.id || stamped < oldestRunning)) {
      stamp(node, this.id, (stamped === this.id ? verdictsOf(node) : 0) | (verdict << (2 * slot)));
    } else {
      this.#overflow ??= new WeakMap();
      const verdicts = this.#overflow.get(node) ?? [];
      verdicts[slot] = verdict;
      this.#overflow.set(node, verdicts);
    }
  }

  bound(name: string): Expr | undefined {
    let { binding } = this;
    while (binding && binding.name !== name) binding = binding.before.binding;
    return binding?.node;
  }
}

const IDLE = new Session();

/** The session in force. A matcher that fails leaves it as it found it. */
export const now = { session: IDLE };

/** Runs `work` to its end in a session: a new one, unless one is given. */
export function within<A, B, C, T>(
  given: Session | undefined,
  work: (a: A, b: B, c: C) => Pending<T>,
  a: A,
  b?: B,
  c?: C,
): T {
  const outer = now.session;
  if (outer === IDLE) oldestRunning = nextId;
  now.session = given ?? new Session();
  try {
    return settle(work(a, b as B, c as C));
  } finally {
    now.session = outer;
  }
}

/** A transform that a user's callback calls shares the verdicts of the one around it, if none can have changed. */
export const joinable = (): Session | undefined =>
  now.session === IDLE || now.session.root.volatile ? undefined : now.session.root;

export function markVolatile(): void {
  now.session.root.volatile = true;
}
