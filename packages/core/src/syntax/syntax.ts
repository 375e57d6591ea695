import { rulesOf } from "../domains/domain.js";
import { isName } from "../names.js";
import { isOptional, type Notation, operators } from "../operators/operator.js";
import type { Domain } from "../types/domain.js";

/** One domain's operators, arranged for reading text. */
export interface Syntax {
  /** By token: the operators that start an operand, and those that follow one. */
  readonly leading: ReadonlyMap<string, Notation>;
  readonly trailing: ReadonlyMap<string, Notation>;
  /** The tokens made of symbols, by the code of their first character, longest first. */
  readonly symbols: ReadonlyMap<number, readonly string[]>;
}

// `=>`, `...` and `;` are read only to be refused by name.
const PUNCTUATION = [")", "]", "}", ":", ";", "=>", "..."];

const syntaxes = new WeakMap<Domain, Syntax>();

export function syntaxOf(domain: Domain): Syntax {
  const known = syntaxes.get(domain);
  if (known) return known;
  const leading = new Map<string, Notation>();
  const trailing = new Map<string, Notation>();
  for (const notation of [...operators.values(), ...rulesOf(domain).notations]) {
    const { fixity, token } = notation;
    // `?.[` and `?.(` are two tokens each.
    if (isOptional(notation) && fixity !== "member" && operators.get(notation.tag) === notation) continue;
    (fixity === "prefix" || fixity === "literal" || fixity === "group" ? leading : trailing).set(token, notation);
  }
  const symbols = new Map<number, string[]>();
  const tokens = [...new Set([...leading.keys(), ...trailing.keys(), ...PUNCTUATION])].filter(
    (token) => !isName(token),
  );
  for (const token of tokens.sort((a, b) => b.length - a.length)) {
    symbols.set(token.charCodeAt(0), [...(symbols.get(token.charCodeAt(0)) ?? []), token]);
  }
  const syntax = { leading, trailing, symbols };
  syntaxes.set(domain, syntax);
  return syntax;
}
