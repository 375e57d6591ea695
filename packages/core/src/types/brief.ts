// A domain's type holds its grammar's whole shape, and stands in the type of every node. Hovers and messages print an
// alias with its own arguments alone, and an alias within a function can use that function's too. So a domain shows as
// `Domain<"Sums">`, while a user's declarations, which cannot name that alias, spell all of it out.
//
// The build keeps this file whole as its own declaration, since the function's body is what matters.

import type { DomainTraits, Domain as WholeDomain } from "./domain.js";

function briefly<Name extends string, Traits extends DomainTraits>() {
  type Domain<Shown extends string> = WholeDomain<Shown, Traits>;
  return undefined as unknown as Domain<Name>;
}

/** Read `shown` where it is used. Any alias for that would be printed in its place. */
export interface Brief<Name extends string, Traits extends DomainTraits> {
  readonly shown: ReturnType<typeof briefly<Name, Traits>>;
}
