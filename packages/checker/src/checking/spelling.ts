// Writing tags and names in the language's syntax.

import type { Domain } from "@espalier/core";
import { spellingOf, syntaxOf, writeName as written } from "@espalier/core/internal";
import type { Language } from "../language.js";

export const writeName = (name: string, domain: Domain): string => written(syntaxOf(domain), name, "variable") ?? name;

export const writeMember = (name: string, domain: Domain): string => written(syntaxOf(domain), name, "member") ?? name;

/** These tokens only open their operators. */
const WHOLE = /* @__PURE__ */ new Map([
  ["[", "[…]"],
  ["{", "{…}"],
  ["?", "? :"],
  ["`", "`…`"],
]);

/** What messages call an operator. */
export function labelOf(tag: string, { syntax, words }: Language): string {
  const token = spellingOf(syntax, tag) ?? "This";
  return words[tag] ?? WHOLE.get(token) ?? token;
}
