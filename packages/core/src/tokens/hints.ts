// What people type or paste in place of a syntax's own tokens, and what to tell them.

import type { Syntax } from "../syntax/syntax.js";
import { matchesWhole } from "../syntax/vocabulary.js";
import type { Fault } from "./fault.js";

const EQUAL = ["equalTo", "looseEqualTo"];
const UNEQUAL = ["notEqualTo", "looseNotEqualTo"];

/** Characters, what they are, how advice starts, and the tags that they may mean. */
const LOOK_ALIKES: readonly (readonly [RegExp, string, string?, (readonly string[])?])[] = [
  [/[×·⋅∗✕]/, "is a multiplication sign", "Write", ["multiplies"]],
  [/[÷∕⁄]/, "is a division sign", "Write", ["divides"]],
  [/[−–—‐‑]/, "is a Unicode minus or dash", "Write the plain hyphen,", ["minus", "negate"]],
  [/≤/, "is not an operator", "Write", ["lessEqual"]],
  [/≥/, "is not an operator", "Write", ["greaterEqual"]],
  [/≠/, "is not an operator", "Write", UNEQUAL],
  [/[²³]/, "is a superscript", "Write a power with", ["power"]],
  [/[\0\ufffd]/, "is a sign of text that was decoded in the wrong encoding. Read it again in the right one"],
];

/** How other languages write operators. A longer symbol comes before one that it holds. */
const FOREIGN: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "===": EQUAL,
    "!==": UNEQUAL,
    "==": EQUAL,
    "!=": UNEQUAL,
    "<>": UNEQUAL,
    "&&": ["logicalAnd"],
    "||": ["logicalOr"],
    "**": ["power"],
    "=": EQUAL,
    "!": ["logicalNot"],
    "^": ["power"],
    "%": ["modulus"],
    and: ["logicalAnd"],
    or: ["logicalOr"],
    not: ["logicalNot"],
    mod: ["modulus"],
    is: EQUAL,
  }),
);

/** How the syntax writes the first of these tags that it has. */
const tokenFor = (syntax: Syntax, tags: readonly string[] = []): string | undefined =>
  tags.flatMap((tag) => syntax.formsByTag.get(tag) ?? [])[0]?.token;

export const comparisonIn = (syntax: Syntax): string | undefined => tokenFor(syntax, EQUAL);

/** A form with operands within it cannot simply replace a token. */
const replacements = (token: string | undefined): string[] => (token && !token.includes("…") ? [token] : []);

/** Advice for a word that is an operator in another case, or in another language. */
export function foreignWord(syntax: Syntax, word: string, start: number): Fault | undefined {
  if (syntax.words.has(syntax.keyOf(word))) return undefined;
  const lower = word.toLowerCase();
  const inOwnCase = [...syntax.words.values()].find((own) => own.toLowerCase() === lower);
  const token = inOwnCase ?? tokenFor(syntax, FOREIGN.get(lower));
  const reason = `${word} is not an operator. Write ${token} in its place.`;
  return token ? { reason, start, end: start + word.length, suggestions: replacements(token) } : undefined;
}

/** Advice where the character at `offset` is part of another language's symbol. */
export function foreignSymbol(syntax: Syntax, source: string, offset: number): Fault | undefined {
  for (const [symbol, tags] of FOREIGN) {
    const from = Math.max(0, offset - symbol.length + 1);
    const start = from + source.slice(from, offset + symbol.length).indexOf(symbol);
    if (start < from || /\w/.test(symbol)) continue;
    const token = tokenFor(syntax, tags);
    if (!token || syntax.words.has(symbol)) return undefined;
    const reason = `${symbol} is not an operator. Write ${token}.`;
    return { reason, start, end: start + symbol.length, suggestions: replacements(token) };
  }
  return undefined;
}

const CLOSERS = new Map([..."\"\"''``[]{}".matchAll(/(.)(.)/g)].map(([, opener, closer]) => [opener, closer]));

/** The character that ends a literal which starts with `opener`, if the syntax has one. */
function closerOf({ vocabulary }: Syntax, opener: string): string | undefined {
  const closer = CLOSERS.get(opener);
  if (vocabulary.isJavaScript && "\"'".includes(opener)) return closer;
  return vocabulary.literals.some(({ pattern }) => matchesWhole(pattern, `${opener}a${closer}`)) ? closer : undefined;
}

function adviceOn(syntax: Syntax, char: string): [advice: string, suggestions?: string[]] {
  if (/[“”„‟«»‘’‚‛]/.test(char)) {
    const quotes = ['"', "'"].filter((quote) => closerOf(syntax, quote));
    return [`is a curly quote${quotes.length > 0 ? `. Use straight quotes, ${quotes.join(" or ")}` : ""}`, quotes];
  }
  if (/[\uff01-\uff5e]/.test(char))
    return ["is a full-width character. Write its plain form", [char.normalize("NFKC")]];
  const [, what, advice, tags] = LOOK_ALIKES.find(([pattern]) => pattern.test(char)) ?? [];
  if (!what) return /\p{C}/u.test(char) ? ["is an invisible character. Delete it", [""]] : ["has no meaning here"];
  const token = tokenFor(syntax, tags);
  if (!token) return [what];
  const digit = /[²³]/.test(char) ? char.normalize("NFKC") : "";
  const words = token === "-" || !advice?.includes("hyphen") ? advice : "Write";
  return [`${what}. ${words} ${token}`, replacements(token).map((each) => each + digit)];
}

/** The fault where no token starts at `start`. */
export function strayText(syntax: Syntax, source: string, start: number): Fault {
  const point = source.codePointAt(start) as number;
  const char = String.fromCodePoint(point);
  const closer = closerOf(syntax, char);
  if (closer) {
    const [line = ""] = /.*/.exec(source.slice(start + 1)) ?? [];
    const within = line.indexOf(closer);
    const curly = /[“”‘’]/.test(line) ? " A curly quote does not close it." : "";
    return within < 0
      ? { reason: `This ${char} has no closing ${closer}.${curly}`, start, end: start + 1 + line.length }
      : { reason: `What stands between ${char} and ${closer} is not valid here.`, start, end: start + within + 2 };
  }
  const code = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  const [advice, suggestions] = adviceOn(syntax, char);
  const reason = `${/\p{C}/u.test(char) ? code : `The character ${char} (${code})`} ${advice}.`;
  return foreignSymbol(syntax, source, start) ?? { reason, start, end: start + char.length, suggestions };
}
