import type { ErrorCode } from "../errors.js";
import { reservedWords } from "../names.js";
import type { LiteralSyntax } from "../syntax/declaration.js";
import type { Syntax } from "../syntax/syntax.js";
import { endOfMatch } from "../syntax/vocabulary.js";
import type { Fault } from "./fault.js";
import { strayText } from "./hints.js";
import { isDigit, readJavaScript, readQuoted } from "./javascript.js";
import { readLongest } from "./longest.js";

/** How an interpolation of `expr` is shown in its source. */
export const HOLE = "${…}";

const SPACE = /\s+/y;

/** Who hears of what the lexer meets. Where `report` returns, the lexer and the parser go on as best they can. */
export interface Listener {
  report(fault: Fault): void;
  /** The current token is about to be left. `kind` overrides what it would be shown as. */
  passed?(lexer: Lexer, kind: string | undefined): void;
  comment?(start: number, end: number): void;
}

export const UNHEARD: Listener = { report: () => undefined };

export interface LexerOptions {
  /** By offset, the index of each interpolation. */
  readonly holes?: ReadonlyMap<number, number> | undefined;
  /** Whether `$a` and `...$a` are names, whatever the syntax. */
  readonly captures?: boolean | undefined;
  readonly from?: number;
}

/** Reads tokens one at a time. The current one is in its fields, so that reading allocates nothing. */
export class Lexer {
  kind: "literal" | "name" | "symbol" | "hole" | "invalid" | "end" = "end";
  /** The key by which a name or a symbol is looked up. A literal has one where it is also a word, as NULL may be. */
  text = "";
  /** A name, the value of one of JavaScript's literals, or a hole's index. */
  value: unknown;
  /** The declaration of a literal that is not JavaScript's. */
  literal: LiteralSyntax | undefined;
  start = 0;
  end: number;
  previousEnd = 0;
  readonly holes: LexerOptions["holes"];
  readonly captures: boolean;
  /** Whether a token's first character shows its kind, as in JavaScript. */
  readonly #isPlain: boolean;

  constructor(
    readonly source: string,
    readonly syntax: Syntax,
    readonly listener: Listener,
    { holes, captures = false, from = 0 }: LexerOptions = {},
  ) {
    this.holes = holes;
    this.captures = captures;
    this.#isPlain = !syntax.vocabulary.isDeclared && !captures;
    this.end = from;
    this.#read();
  }

  /** A lexer at the same token, to look ahead with. Nobody hears of what it meets. */
  fork(): Lexer {
    return new Lexer(this.source, this.syntax, UNHEARD, {
      holes: this.holes,
      captures: this.captures,
      from: this.start,
    });
  }

  fail(reason: string, start = this.start, end = this.end, code?: ErrorCode): void {
    this.listener.report({ reason, start, end, code });
  }

  /** Moves past the current token. `shownAs` is its kind for an editor, where its place decides that. */
  next(shownAs?: string): void {
    this.listener.passed?.(this, shownAs);
    this.#read();
  }

  /** Moves past the current token if it is this symbol or word. */
  take(text: string): boolean {
    if (this.text !== text) return false;
    this.next();
    return true;
  }

  /** The key of the token after this one. */
  peek(): string {
    const ahead = this.fork();
    ahead.next();
    return ahead.text;
  }

  /** Where no literal may stand, one that starts with a wanted symbol is that symbol: the `-1` of `1-1`. */
  shorten(wanted: { has(word: string): boolean }): void {
    const symbol = this.literal && !wanted.has(this.text) ? this.symbolHere() : "";
    if (symbol && wanted.has(symbol)) this.foundSymbol(symbol);
  }

  /** Reads a template's text, which starts after the current token, and says whether `${` ends it. */
  readTemplateText(): boolean {
    this.listener.passed?.(this, "string");
    this.start = this.end;
    return readQuoted(this, "`", this.start);
  }

  /** Gives up on the rest of the text. */
  abandon(): void {
    if (this.kind === "end") return;
    this.found("invalid", this.source.length);
    this.next();
  }

  found(kind: Lexer["kind"], end: number, value?: unknown, text = ""): void {
    this.kind = kind;
    this.end = end;
    this.value = value;
    this.text = text;
    this.literal = undefined;
  }

  foundName(written: string, end: number, isEscaped = false): void {
    const { syntax } = this;
    if (this.#isPlain && !isEscaped) this.found("name", end, written, written);
    else {
      const key = syntax.keyOf(written);
      // A keyword with an escape in it may name a member, and nothing else.
      const isDisguised = isEscaped && (syntax.constants.has(written) || reservedWords.has(key));
      this.found("name", end, syntax.vocabulary.normalize?.(written) ?? written, isDisguised ? "" : key);
    }
  }

  foundStray(): void {
    const fault = strayText(this.syntax, this.source, this.start);
    this.listener.report(fault);
    this.found("invalid", fault.end);
  }

  foundSymbol(symbol: string): void {
    this.found("symbol", this.start + symbol.length, undefined, symbol);
  }

  #read(): void {
    this.previousEnd = this.end;
    const start = this.#skipSpace(this.end);
    this.start = start;
    if (start >= this.source.length) this.found("end", start);
    else if (this.holes?.has(start)) this.found("hole", start + HOLE.length, this.holes.get(start));
    else if (this.#isPlain) readJavaScript(this);
    else readLongest(this);
  }

  /** The longest symbol that starts where the current token does, or "". */
  symbolHere(): string {
    const { source, start } = this;
    for (const symbol of this.syntax.symbols.get(source.charCodeAt(start)) ?? []) {
      // Most operators are followed by a space, which the second character shows sooner than `startsWith`.
      if (symbol.length > 1 && (symbol[1] !== source[start + 1] || !source.startsWith(symbol, start))) continue;
      // In `a?.5:b` the dot is a decimal point.
      if (symbol !== "?." || !isDigit(source.charCodeAt(start + 2))) return symbol;
    }
    return "";
  }

  #skipSpace(from: number): number {
    const { source } = this;
    const isPlain = this.#isPlain;
    for (let offset = from; ; ) {
      if (offset >= source.length) return offset;
      const code = source.charCodeAt(offset);
      if (isPlain && code > 32 && code < 127 && code !== 47) return offset;
      let end = isPlain && code === 32 ? offset + 1 : this.#skipComment(offset);
      if (end === offset) end = endOfMatch(SPACE, source, offset);
      if (end === offset) return offset;
      offset = end;
    }
  }

  #skipComment(start: number): number {
    const { source, syntax } = this;
    let end = start;
    for (const comment of syntax.comments) end = Math.max(end, endOfMatch(comment, source, start));
    const { isJavaScript, without } = syntax.vocabulary;
    if (end === start && isJavaScript && source.startsWith("/*", start) && !without.includes("/*")) {
      this.fail("This comment has no closing */.", start, start + 2);
      end = source.length;
    }
    if (end > start) this.listener.comment?.(start, end);
    return end;
  }
}
