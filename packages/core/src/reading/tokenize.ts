import type { Lexer } from "../tokens/lexer.js";
import { type ParseOptions, settingsOf } from "./options.js";
import { readTolerantly } from "./parse-partial.js";

/**
 * A piece of text, as {@link tokenize} gives it.
 *
 * @group Text
 * @example
 * const [first]: Token[] = tokenize("total + 1");
 * first; // => { kind: "name", start: 0, end: 5 }
 */
export interface Token {
  /**
   * `name`, `keyword`, `operator`, `punctuation`, `number`, `string`, `literal`, `comment` or `invalid`, or the kind
   * that a domain gave to a literal.
   */
  readonly kind: string;
  /** The offset of its first character. */
  readonly start: number;
  /** The offset just after its last character. */
  readonly end: number;
}

function kindOf({ kind, text, value, literal, syntax }: Lexer): string {
  if (literal) return literal.kind ?? "literal";
  if (kind === "literal") return typeof value === "string" ? "string" : "number";
  if (kind === "symbol") return /^[()[\]{},;]$/.test(text) ? "punctuation" : "operator";
  if (kind !== "name") return kind;
  return syntax.keywords.has(text) ? "keyword" : syntax.constants.has(value as string) ? "literal" : "name";
}

/**
 * The tokens and comments of a text, in order, for highlighting. They hold all of it but the white space.
 * It never throws on text: what cannot be read is `invalid`.
 *
 * @param text Any text, which need not parse.
 * @param options The syntax to read, as for {@link parse}.
 * @group Text
 * @example
 * tokenize("a.in in 'x' // note").map((token) => token.kind); // => ["name", "operator", "name", "keyword", "string", "comment"]
 */
export function tokenize(text: string, options?: ParseOptions): Token[] {
  const settings = settingsOf("tokenize", text, options);
  if (settings.excess) return [{ kind: "invalid", start: 0, end: text.length }];
  const tokens: Token[] = [];
  // What a token is depends on its place, so the parser finds them.
  readTolerantly(text, settings, {
    report: () => undefined,
    comment: (start, end) => tokens.push({ kind: "comment", start, end }),
    passed(lexer, kind = kindOf(lexer)) {
      if (lexer.end > lexer.start) tokens.push({ kind, start: lexer.start, end: lexer.end });
    },
  });
  return tokens;
}
