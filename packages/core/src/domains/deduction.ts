import type { Domain } from "../types/domain.js";
import { checkDomain, defaultDomain } from "./domain.js";

const descendsFrom = (domain: Domain | undefined, ancestor: Domain): boolean =>
  domain !== undefined && (domain === ancestor || descendsFrom(domain.parent, ancestor));

/**
 * Whether `ancestor` is the domain itself, its parent, its parent's parent, and so on.
 *
 * @param domain The domain whose line of parents is searched.
 * @param ancestor The domain to look for.
 * @group Domains
 * @example
 * const Base = defineDomain({ name: "Base" });
 * isSubDomainOf(defineDomain({ name: "Derived", parent: Base }), Base); // => true
 */
export function isSubDomainOf(domain: Domain, ancestor: Domain): boolean {
  checkDomain("isSubDomainOf", domain);
  checkDomain("isSubDomainOf", ancestor);
  return descendsFrom(domain, ancestor);
}

export function deduce(domains: readonly Domain[]): Domain | undefined {
  const strong = domains.filter((domain) => !descendsFrom(domain, defaultDomain));
  const deciding = strong.length > 0 ? strong : domains.filter((domain) => domain !== defaultDomain);
  if (deciding.length === 0) return defaultDomain;
  for (let common = deciding[0]; common && common !== defaultDomain; common = common.parent) {
    const ancestor = common;
    if (deciding.every((domain) => descendsFrom(domain, ancestor))) return ancestor;
  }
  return undefined;
}

/**
 * The domain of a node whose children have these domains, in any order, or `undefined` where they do not mix.
 * Strong domains, which do not descend from {@link defaultDomain}, decide before weak ones, and weak ones before
 * the default. The result is the nearest ancestor that those deciding have in common.
 *
 * @param domains The children's domains.
 * @group Domains
 * @example
 * const Money = defineDomain({ name: "Money" });
 * commonDomain(defaultDomain, Money)?.name; // => "Money"
 * commonDomain(Money, defineDomain({ name: "Time" })); // => undefined
 */
export function commonDomain(...domains: readonly Domain[]): Domain | undefined {
  for (const domain of domains) checkDomain("commonDomain", domain);
  return deduce(domains);
}
