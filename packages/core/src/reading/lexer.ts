import type { ErrorCode } from "../errors.js";
import { constants, isName, reservedWords } from "../names.js";
import type { Syntax } from "../syntax/syntax.js";
import { readEscape } from "./escapes.js";
import { strayCharacter } from "./hints.js";
import { ParseError } from "./parse-error.js";

/** How an interpolation of `expr` is shown in its source. */
export const HOLE = "${…}";

const SPACE = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const NAME = /(?:[\p{ID_Continue}$]|\u200c|\u200d|\\u\p{AHex}{4}|\\u\{\p{AHex}+\})+/uy;
const NUMBER =
  /0(?:x[\da-f]+(?:_[\da-f]+)*|o[0-7]+(?:_[0-7]+)*|b[01]+(?:_[01]+)*)n?|(?:0|[1-9]\d*(?:_\d+)*)n|(?:(?:0|[1-9]\d*(?:_\d+)*)(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[+-]?\d+(?:_\d+)*)?/iy;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isAsciiLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 36;

/** Reads tokens one at a time. The current one is in its fields, so that reading allocates nothing. */
export class Lexer {
  kind: "literal" | "name" | "symbol" | "hole" | "end" = "end";
  /** A name or a symbol. It is empty for the other kinds. */
  text = "";
  /** A literal's value, or a hole's index. */
  value: unknown;
  start = 0;
  end = 0;
  previousEnd = 0;

  constructor(
    readonly source: string,
    readonly syntax: Syntax,
    /** By offset, the index of each interpolation. */
    readonly holes?: ReadonlyMap<number, number>,
  ) {
    this.next();
  }

  fail(reason: string, start = this.start, end = this.end, code: ErrorCode = "SYNTAX_ERROR"): never {
    throw new ParseError(code, reason, { source: this.source, start, end });
  }

  /** Moves past the current token if it is this symbol or word. */
  take(text: string): boolean {
    if (this.text !== text) return false;
    this.next();
    return true;
  }

  /** The first character of the token after this one. */
  peek(): string {
    return this.source.charAt(this.#skipSpace(this.end));
  }

  next(): void {
    const { source } = this;
    this.previousEnd = this.end;
    const start = this.#skipSpace(this.end);
    const code = source.charCodeAt(start);
    this.start = start;
    this.text = "";
    if (start >= source.length) this.#found("end", start);
    else if (this.holes?.has(start)) this.#found("hole", start + HOLE.length, this.holes.get(start));
    else if (isAsciiLetter(code)) this.#readName();
    else if (isDigit(code) || (code === 46 && isDigit(source.charCodeAt(start + 1)))) this.#readNumber();
    else if (code === 34 || code === 39) this.#readString();
    else if (!this.#readSymbol(code)) this.#readName();
  }

  /** Reads a template's text, which starts after the current token, and says whether `${` ends it. */
  readTemplateText(): boolean {
    this.start = this.end;
    this.text = "";
    this.#readQuoted("`", this.start);
    return this.source[this.end - 1] === "{";
  }

  #found(kind: Lexer["kind"], end: number, value?: unknown): void {
    this.kind = kind;
    this.end = end;
    this.value = value;
  }

  #matchAt(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.source) ? pattern.lastIndex : offset;
  }

  #skipSpace(from: number): number {
    for (let offset = from; ; ) {
      const code = this.source.charCodeAt(offset);
      if (code > 32 && code < 127 && code !== 47) return offset;
      const end = code === 32 ? offset + 1 : this.#matchAt(SPACE, offset);
      if (end === offset) {
        if (this.source.startsWith("/*", offset)) this.fail("This comment has no closing */.", offset, offset + 2);
        return offset;
      }
      offset = end;
    }
  }

  #readSymbol(code: number): boolean {
    const { source, start } = this;
    for (const symbol of this.syntax.symbols.get(code) ?? []) {
      // Most operators are followed by a space, which the second character shows sooner than `startsWith`.
      if (symbol.length > 1 && (symbol[1] !== source[start + 1] || !source.startsWith(symbol, start))) continue;
      // In `a?.5:b` the dot is a decimal point.
      if (symbol === "?." && isDigit(source.charCodeAt(start + 2))) continue;
      if (symbol === "<" && source.startsWith("<!--", start)) {
        this.fail("JavaScript reads <!-- as a comment. Add spaces.", start, start + 4);
      }
      this.text = symbol;
      this.#found("symbol", start + symbol.length);
      return true;
    }
    return false;
  }

  #readName(): void {
    const { source, start } = this;
    let end = start;
    let code = source.charCodeAt(end);
    while ((isAsciiLetter(code) && !this.holes?.has(end)) || isDigit(code)) code = source.charCodeAt(++end);
    if (end > start && !(code > 127 || code === 92)) this.text = source.slice(start, end);
    else {
      end = this.#matchAt(NAME, start);
      const written = source.slice(start, end);
      this.text = written.replace(/\\u(?:\{.*?\}|.{4})/g, (found) => readEscape(found, 0)?.[0] ?? found);
      const char = String.fromCodePoint(source.codePointAt(start) as number);
      if (!isName(this.text)) this.fail(strayCharacter(char), start, start + char.length);
      const isKeyword = constants.has(this.text) || reservedWords.has(this.text);
      if (isKeyword && written !== this.text) this.fail(`Write ${this.text} without escapes.`, start, end);
    }
    this.#found("name", end);
  }

  /** Reads a short decimal with no pattern. Up to 15 digits are exact, so one division rounds as `Number` does. */
  #readPlainNumber(): boolean {
    const { source, start } = this;
    let [end, digits, scale] = [start, 0, 0];
    let code = source.charCodeAt(end);
    for (; isDigit(code) || (code === 46 && scale === 0); code = source.charCodeAt(++end)) {
      scale = code === 46 ? 1 : scale * 10;
      if (code !== 46) digits = digits * 10 + (code - 48);
    }
    const hasLeadingZero = source[start] === "0" && isDigit(source.charCodeAt(start + 1));
    if (end - start > 15 || hasLeadingZero || isAsciiLetter(code) || code > 127) return false;
    this.#found("literal", end, digits / (scale || 1));
    return true;
  }

  #readNumber(): void {
    if (this.#readPlainNumber()) return;
    const { source, start } = this;
    const end = this.#matchAt(NUMBER, start);
    const text = source.slice(start, end);
    const next = source.charCodeAt(end);
    const stuck = isAsciiLetter(next) || isDigit(next) || next > 127 ? this.#matchAt(NAME, end) : end;
    if (stuck > end || text.endsWith("N")) {
      const hint = /^0\d/.test(source.slice(start, stuck))
        ? "Remove the leading zero, or write 0o for octal."
        : "Check its digits, or put a space or an operator such as * after it.";
      this.fail(`This is not a valid number. ${hint}`, start, stuck);
    }
    const digits = text.includes("_") ? text.replaceAll("_", "") : text;
    this.#found("literal", end, digits.endsWith("n") ? BigInt(digits.slice(0, -1)) : Number(digits));
  }

  #readString(): void {
    this.#readQuoted(this.source[this.start] as string, this.start + 1);
  }

  #readQuoted(quote: string, from: number): void {
    const { source } = this;
    const isTemplate = quote === "`";
    let text = "";
    let plainFrom = from;
    for (let offset = from; ; ) {
      const char = source[offset];
      const opensValue = isTemplate && char === "$" && source[offset + 1] === "{" && !this.holes?.has(offset);
      if (char === quote || opensValue) {
        this.#found("literal", offset + (opensValue ? 2 : 1), text + source.slice(plainFrom, offset));
        return;
      }
      if (char === undefined || (!isTemplate && (char === "\n" || char === "\r"))) {
        const curly = /[“”‘’]/.test(source.slice(from, offset)) ? " A curly quote does not close it." : "";
        this.fail(`This ${isTemplate ? "template" : "string"} has no closing ${quote}.${curly}`, from - 1, offset);
      }
      if (char === "\\" || char === "\r") {
        // A template holds every line ending as a line feed.
        const [meant, length] = char === "\r" ? ["\n", source[offset + 1] === "\n" ? 2 : 1] : this.#escapeAt(offset);
        text += source.slice(plainFrom, offset) + meant;
        plainFrom = offset + length;
        offset = plainFrom;
      } else offset++;
    }
  }

  #escapeAt(offset: number): [text: string, length: number] {
    const reason = "This escape is not valid. Write \\xFF, \\uFFFF or \\u{10FFFF}, or \\\\ for a backslash.";
    return readEscape(this.source, offset) ?? this.fail(reason, offset, offset + 2);
  }
}
