import type { Completion } from "espalier";
import type { Description } from "./formulas.js";
import type { Language, Variables } from "./language.js";
import { keyOf } from "./syntax/literals.js";

/** The quote or the brace that is still open at the position. */
function openMarkAt(language: Language, text: string, position: number): string | undefined {
  const token = language.checker.tokens(text).find(({ start, end }) => start < position && position <= end);
  return token?.kind === "invalid" ? /^["'{]/.exec(text.slice(token.start, position))?.[0] : undefined;
}

function inOurWords({ builtIn, fields }: Language, offer: Completion): Completion {
  if (offer.kind === "variable" && fields.has(keyOf(offer.label))) return { ...offer, kind: "field" };
  const usage = offer.kind === "function" ? builtIn.get(offer.label.toLowerCase()) : undefined;
  return usage ? { ...offer, type: usage.signatures[0] ?? offer.type, help: usage.help } : offer;
}

export function complete(language: Language, text: string, position: number, variables: Variables): Completion[] {
  const offersIn = (typed: string): Completion[] =>
    language.checker.complete(typed, position, { variables, async: true }).map((offer) => inOurWords(language, offer));
  const open = openMarkAt(language, text, position);
  if (open === undefined) return offersIn(text);
  if (open !== "{") return [];
  // The rest of the name is supplied, so that there is one to complete.
  const offers = offersIn(`${text.slice(0, position)}_}${text.slice(position)}`);
  const end = text[position] === "}" ? position + 1 : position;
  return offers.filter(({ kind }) => kind !== "function").map((offer) => ({ ...offer, end }));
}

export function describe(
  language: Language,
  text: string,
  position: number,
  variables: Variables,
): Description | undefined {
  const found = language.checker.describe(text, position, { variables, async: true });
  if (!found?.signatures) return found;
  return { ...found, ...language.builtIn.get(text.slice(found.span.start, found.span.end).toLowerCase()) };
}
