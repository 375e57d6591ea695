import type { Expr } from "./expr.js";

/** The key under which a domain's type carries its traits. No domain has it at run time. */
export declare const TRAITS: unique symbol;

/**
 * What the checker knows of a domain. {@link defineDomain} infers it; it is exported so that your declarations can
 * name it.
 *
 * @group Static types
 * @example
 * const Money: Domain<"Money", DomainTraits> = defineDomain({ name: "Money" });
 */
export interface DomainTraits<S = unknown, Methods = unknown, Parent = unknown, Hooked = boolean> {
  /** The shape of its grammar. */
  readonly shape: S;
  /** Its own methods. */
  readonly methods: Methods;
  /** Its parent's type. */
  readonly parent: Parent;
  /** Whether it has a generator or a hook. */
  readonly hooked: Hooked;
}

/**
 * The home of one language's expressions, made by {@link defineDomain}. The checker tells domains apart by name.
 *
 * @group Domains
 * @example
 * const Money: Domain = defineDomain({ name: "Money" });
 */
export interface Domain<Name extends string = string, Traits extends DomainTraits = DomainTraits> {
  /** The name in messages and in stored data. */
  readonly name: Name;
  /** The domain that it is a sub-domain of. */
  readonly parent: Domain | undefined;
  /** The grammar that it was given, if any. */
  readonly grammar: unknown;
  /** @hidden */
  readonly [TRAITS]: Traits;
}

/**
 * The type of {@link defaultDomain}.
 *
 * @group Domains
 * @example
 * const one: Expr<DefaultDomain> = lit(1);
 */
export interface DefaultDomain extends Domain<"default", DomainTraits<"_", unknown, undefined, false>> {}

export type ParentOf<D extends Domain> = D[typeof TRAITS]["parent"];
export type ShapeOfDomain<D extends Domain> = D[typeof TRAITS]["shape"];
export type IsHooked<D extends Domain> = D[typeof TRAITS]["hooked"];

/** Its own methods and its ancestors'. */
export type MethodsOf<D extends Domain> = D[typeof TRAITS]["methods"] & InheritedMethods<D, ParentOf<D>>;

type InheritedMethods<D extends Domain, Parent> = unknown extends Parent
  ? unknown
  : Parent extends Domain
    ? Without<MethodsOf<Parent>, ListedIn<D[typeof TRAITS]["methods"]>>
    : unknown;

/** An intersection would keep a replaced method as an overload. */
type Without<Methods, Names> = [Names & ListedIn<Methods>] extends [never]
  ? Methods
  : Omit<Methods, Names & PropertyKey>;

/** The names of methods, where their type lists them. */
export type ListedIn<Methods> = string extends keyof Methods ? never : keyof Methods;

/**
 * Any expression of the domain `D`, with that domain's methods: the type for its trees that are built in loops.
 *
 * @group Domains
 * @example
 * const Money = defineDomain({ name: "Money" });
 * let total: ExprIn<typeof Money> = lit(0, Money);
 * total = total.add(5);
 */
export type ExprIn<D extends Domain, R = unknown> = MethodsOf<D> & Expr<D, R>;
