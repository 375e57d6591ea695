import { checkName, checkOptions, isObject, refuse } from "../arguments.js";
import { checkDomain, DomainObject, defaultDomain, rulesOf } from "../domains/domain.js";
import { GUARD, type GuardSource } from "../domains/guard.js";
import { Node } from "../nodes/node.js";
import type { FormSyntax, OperatorSyntax, SyntaxOptions } from "../syntax/declaration.js";
import type { Brief } from "../types/brief.js";
import type { Domain, DomainTraits, ExprIn } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import type { Shaped } from "../types/shape.js";
import { composed, type Generator, nodeHook, unnested } from "./hooks.js";
import { textRules, valueRules } from "./text-rules.js";

/**
 * What {@link defineDomain} takes. A sub-domain inherits its parent's methods, operators, syntax and values,
 * and nothing else.
 *
 * @group Domains
 * @example
 * const options: DomainOptions = { name: "Rounded", asExpr: (value) => Math.round(Number(value)) };
 * print(lit(1, defineDomain(options)).add(2.4)); // => "1 + 2"
 */
export interface DomainOptions<
  Name extends string = string,
  S = unknown,
  Methods = object,
  Parent = Domain | undefined,
  Operator = OperatorSyntax,
> {
  /** The name in messages and in stored data. */
  readonly name: Name;
  /** The domain that this one's expressions mix with, and fall back to when they do. */
  readonly parent?: Parent;
  /** Building an operator node that it does not match throws. A leaf alone is not checked. */
  readonly grammar?: Shaped<S>;
  /** Methods and getters for the domain's expressions, with the expression as `this`. */
  readonly methods?: Methods;
  /**
   * Gives the node to use for each new node, leaves too. An array runs from first to last.
   * The nodes that a generator builds itself do not come back to it.
   */
  readonly generator?: Generator | readonly Generator[];
  /** Gives the expression, or the leaf's value, for an operand that is a plain value. */
  readonly asExpr?: (value: unknown) => unknown;
  /** Gives what a new node stores for each of its children. */
  readonly asChild?: (child: Expr) => Expr;
  /** Operators that text in this domain may use, beside those of its base: {@link OperatorSyntax} or {@link FormSyntax}. */
  readonly operators?: readonly Operator[];
  /** The rest of its syntax: literals, names, comments and lambdas, and what it keeps of JavaScript's. */
  readonly syntax?: SyntaxOptions;
  /** How its own values show and compare. Each function gives `undefined` for values that are not its own. */
  readonly values?: {
    /** The text for a leaf's value, in {@link print} and {@link displayExpr}. */
    readonly show?: (value: unknown) => string | undefined;
    /** Whether two values are the same, in {@link equals}. */
    readonly equals?: (first: unknown, second: unknown) => boolean | undefined;
  };
}

export type AnyDomainOptions = DomainOptions<string, unknown, object, Domain | undefined, OperatorSyntax | FormSyntax>;

/** Hooks may build anything, so their domain's trees have no static shape. */
type Defined<Name extends string, S, Methods, Parent, Keys> = Brief<
  Name,
  DomainTraits<S, Methods, Parent, [Keys & ("generator" | "asExpr" | "asChild")] extends [never] ? false : true>
>;

/**
 * Makes a domain: the home of one language's expressions. It is registered nowhere, and affects no other domain.
 *
 * @param options The domain's name, and any of its grammar, methods, syntax and hooks.
 * @group Domains
 * @example
 * const Sums = defineDomain({
 *   name: "Sums",
 *   grammar: rec((self) => or_(terminal(Number), plus(self, self))),
 *   methods: {
 *     twice() {
 *       return this.add(this);
 *     },
 *   },
 * });
 * print(lit(1, Sums).add(2).twice()); // => "1 + 2 + (1 + 2)"
 */
export function defineDomain<
  const Name extends string,
  S = "_",
  Methods = unknown,
  Parent extends Domain | undefined = undefined,
  Keys extends keyof DomainOptions = "name",
>(
  options: DomainOptions<
    Name,
    S,
    Methods & ThisType<ExprIn<Defined<Name, S, Methods, Parent, Keys>["shown"]>>,
    Parent,
    OperatorSyntax | FormSyntax
  > & {
    readonly [Key in Keys]?: unknown;
  },
): Defined<Name, S, Methods, Parent, Keys>["shown"];
export function defineDomain(options: AnyDomainOptions): unknown {
  const known = [
    "name",
    "parent",
    "grammar",
    "methods",
    "generator",
    "asExpr",
    "asChild",
    "operators",
    "syntax",
    "values",
  ];
  checkOptions("defineDomain", options, known);
  const { name, parent, grammar, methods, generator = [], asExpr, asChild } = options;
  checkName("defineDomain", name);
  if (parent !== undefined) checkDomain("The option parent", parent);
  const inherited = rulesOf(parent ?? defaultDomain);
  const domain: unknown = new DomainObject(name, parent, grammar, {
    NodeClass: methods === undefined ? inherited.NodeClass : withMethods(inherited.NodeClass ?? Node, methods),
    ...textRules(options, parent ?? defaultDomain, () => domain as Domain),
    ...valueRules(options.values, inherited),
    check: grammar === undefined ? undefined : guardOf(grammar, name),
    generate: composed([generator].flat()),
    asExpr: asExpr === undefined ? undefined : unnested("asExpr", asExpr),
    asChild: asChild === undefined ? undefined : nodeHook("asChild", asChild),
  });
  return domain;
}

function guardOf(grammar: unknown, name: string): (node: Expr) => void {
  const makeGuard = (grammar as Partial<GuardSource> | null)?.[GUARD];
  return makeGuard ? makeGuard(name) : refuse("The option grammar", "a grammar", grammar, "NOT_A_GRAMMAR");
}

function withMethods(Base: typeof Node, methods: unknown): typeof Node {
  if (!isObject(methods)) refuse("The option methods", "an object of methods", methods);
  const taken = ["tag", "children", "value", "domain", "then", "constructor"].find((key) =>
    Object.hasOwn(methods, key),
  );
  if (taken) refuse("A domain's method", "a name that nodes do not reserve", taken);
  const Extended = class extends Base {};
  for (const key of Reflect.ownKeys(methods)) {
    const descriptor = { ...Object.getOwnPropertyDescriptor(methods, key), enumerable: false };
    Object.defineProperty(Extended.prototype, key, descriptor);
  }
  return Object.defineProperty(Extended, "name", { value: Node.name });
}
