import { checkDomain, defaultDomain, rulesOf } from "../domains/domain.js";
import { TERMINAL } from "../operators/operator.js";
import type { DefaultDomain, Domain, MethodsOf } from "../types/domain.js";
import type { Expr, RESULT } from "../types/expr.js";
import { NO_CHILDREN, Node } from "./node.js";

/**
 * An instance of a class that extends {@link leafClass}: a terminal whose value is itself.
 *
 * @group Expressions
 * @example
 * class Unit extends leafClass() {}
 * const metre: OwnLeaf = new Unit();
 */
export interface OwnLeaf<D extends Domain = DefaultDomain> extends Expr<D> {
  /** Always `terminal`. */
  readonly tag: "terminal";
  /** None. */
  readonly children: readonly [];
  /** The instance itself. */
  readonly value: this;
  /** @hidden */
  readonly [RESULT]: this;
}

/**
 * A base class whose instances are terminals, with every builder method, and with themselves as their value.
 * They are not frozen, and `terminal(YourClass)` matches them.
 *
 * @param domain The instances' domain. Without it, they are in {@link defaultDomain}.
 * @group Expressions
 * @example
 * class Column extends leafClass() {
 *   constructor(readonly name: string) {
 *     super();
 *   }
 * }
 * matches(new Column("age").gt(18), greater(terminal(Column), terminal(Number))); // => true
 */
export function leafClass<D extends Domain = DefaultDomain>(domain?: D): new () => MethodsOf<D> & OwnLeaf<D>;
export function leafClass(domain: Domain = defaultDomain): unknown {
  checkDomain("leafClass", domain);
  const { NodeClass = Node } = rulesOf(domain);
  return class extends NodeClass {
    constructor() {
      super("terminal", TERMINAL, NO_CHILDREN, undefined, domain);
      const fixed = { writable: false, enumerable: false, configurable: false };
      Object.defineProperties(this, { tag: fixed, children: fixed, domain: fixed, value: { ...fixed, value: this } });
    }
  };
}
