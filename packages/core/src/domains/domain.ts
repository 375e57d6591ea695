import { refuse } from "../arguments.js";
import { OURS } from "../copies.js";
import type { Node } from "../nodes/node.js";
import type { Notation } from "../operators/operator.js";
import type { Syntax } from "../syntax/syntax.js";
import type { DefaultDomain, Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import type { Writer } from "../writing/writer.js";

/** What a domain does to the nodes that are built in it. */
export interface DomainRules {
  /** The class of its nodes, where it or an ancestor has methods. */
  readonly NodeClass?: typeof Node | undefined;
  /** Its own operators of one token, and its ancestors'. */
  readonly notations: readonly Notation[];
  /** What it reads, where that is not plain JavaScript. */
  readonly syntax?: Syntax | undefined;
  /** Makes a writer, where `notations` cannot say all of its syntax. A bare node reaches that code only through here. */
  readonly writer?: (() => Writer) | undefined;
  /** Its own values' text, or `undefined` for any other value. */
  readonly showOwn?: ((value: unknown) => string | undefined) | undefined;
  /** Whether two of its own values are equal, or `undefined` for any other pair. */
  readonly sameOwn?: ((first: unknown, second: unknown) => boolean | undefined) | undefined;
  /** Throws where an operator node is outside the grammar. */
  readonly check?: ((node: Expr) => void) | undefined;
  readonly generate?: ((node: Expr) => Expr) | undefined;
  readonly asExpr?: ((value: unknown) => unknown) | undefined;
  readonly asChild?: ((child: Expr) => Expr) | undefined;
}

/** The run-time class of domains. */
export class DomainObject {
  readonly #rules: DomainRules;

  constructor(
    readonly name: string,
    readonly parent: Domain | undefined,
    readonly grammar: unknown,
    rules: DomainRules,
  ) {
    this.#rules = rules;
    Object.freeze(this);
  }

  get [OURS](): true {
    return true;
  }

  static rulesOf(domain: Domain): DomainRules {
    return (domain as Domain & DomainObject).#rules;
  }
}

export const { rulesOf } = DomainObject;

/**
 * The domain of expressions that were given no other. It allows everything, and yields to any domain that it meets.
 *
 * @group Domains
 * @example
 * domainOf(lit(1)) === defaultDomain; // => true
 */
export const defaultDomain = new DomainObject("default", undefined, undefined, {
  notations: [],
}) as unknown as DefaultDomain;

/**
 * Whether a value is a domain.
 *
 * @param candidate Any value.
 * @group Domains
 * @example
 * isDomain(defineDomain({ name: "Money" })); // => true
 */
export const isDomain = (candidate: unknown): candidate is Domain => candidate instanceof DomainObject;

export function checkDomain(user: string, candidate: unknown): asserts candidate is Domain {
  if (!isDomain(candidate)) refuse(user, "a domain made by defineDomain", candidate, "NOT_A_DOMAIN");
}
