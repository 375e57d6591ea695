// JavaScript's tokens. Each reader starts at the lexer's `start`, and sets its current token.

import { isName } from "../names.js";
import { endOfMatch } from "../syntax/vocabulary.js";
import { readEscape } from "./escapes.js";
import type { Lexer } from "./lexer.js";

export const NAME: RegExp = /(?:[\p{ID_Continue}$]|\u200c|\u200d|\\u\p{AHex}{4}|\\u\{\p{AHex}+\})+/uy;
export const NUMBER: RegExp =
  /0(?:x[\da-f]+(?:_[\da-f]+)*|o[0-7]+(?:_[0-7]+)*|b[01]+(?:_[01]+)*)n?|(?:0|[1-9]\d*(?:_\d+)*)n|(?:(?:0|[1-9]\d*(?:_\d+)*)(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[+-]?\d+(?:_\d+)*)?/iy;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isAsciiLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 36;

/** Each escape is a character of its own, so two halves of a surrogate pair do not make a letter. */
function unescaped(written: string): string {
  const meant = readEscape(written, 0)?.[0] ?? written;
  return /\p{Cs}/u.test(meant) ? written : meant;
}

function readName(lexer: Lexer): void {
  const { source, start, holes } = lexer;
  let end = start;
  let code = source.charCodeAt(end);
  while ((isAsciiLetter(code) && !holes?.has(end)) || isDigit(code)) code = source.charCodeAt(++end);
  if (end > start && !(code > 127 || code === 92)) {
    lexer.foundName(source.slice(start, end), end);
    return;
  }
  end = endOfMatch(NAME, source, start);
  const written = source.slice(start, end);
  const name = written.replace(/\\u(?:\{.*?\}|.{4})/g, unescaped);
  if (!isName(name)) lexer.foundStray();
  else lexer.foundName(name, end, written !== name);
}

/** Reads a short decimal with no pattern. Up to 15 digits are exact, so one division rounds as `Number` does. */
function readPlainNumber(lexer: Lexer): boolean {
  const { source, start } = lexer;
  let [end, digits, scale] = [start, 0, 0];
  let code = source.charCodeAt(end);
  for (; isDigit(code) || (code === 46 && scale === 0); code = source.charCodeAt(++end)) {
    scale = code === 46 ? 1 : scale * 10;
    if (code !== 46) digits = digits * 10 + (code - 48);
  }
  const hasLeadingZero = source[start] === "0" && isDigit(source.charCodeAt(start + 1));
  if (end - start > 15 || hasLeadingZero || isAsciiLetter(code) || code > 127) return false;
  lexer.found("literal", end, digits / (scale || 1));
  return true;
}

function readNumber(lexer: Lexer): void {
  if (readPlainNumber(lexer)) return;
  const { source, start } = lexer;
  const end = endOfMatch(NUMBER, source, start);
  const text = source.slice(start, end);
  const next = source.charCodeAt(end);
  const stuck = isAsciiLetter(next) || isDigit(next) || next > 127 ? endOfMatch(NAME, source, end) : end;
  if (stuck > end || text.endsWith("N")) {
    const hint = /^0\d/.test(source.slice(start, stuck))
      ? "Remove the leading zero, or write 0o for octal."
      : "Check its digits, or put a space or an operator such as * after it.";
    lexer.fail(`This is not a valid number. ${hint}`, start, stuck);
    lexer.found("invalid", stuck);
    return;
  }
  const digits = text.includes("_") ? text.replaceAll("_", "") : text;
  lexer.found("literal", end, digits.endsWith("n") ? BigInt(digits.slice(0, -1)) : Number(digits));
}

function escapeAt(lexer: Lexer, offset: number): [text: string, length: number] {
  const found = readEscape(lexer.source, offset);
  if (found) return found;
  const reason = "This escape is not valid. Write \\xFF, \\uFFFF or \\u{10FFFF}, or \\\\ for a backslash.";
  lexer.fail(reason, offset, Math.min(offset + 2, lexer.source.length));
  return ["", 1];
}

/** Reads a string, or one run of a template's text. It says whether a template's `${` ended it. */
export function readQuoted(lexer: Lexer, quote: string, from: number): boolean {
  const { source } = lexer;
  const isTemplate = quote === "`";
  let text = "";
  let plainFrom = from;
  for (let offset = from; ; ) {
    const char = source[offset];
    const opensValue = isTemplate && char === "$" && source[offset + 1] === "{" && !lexer.holes?.has(offset);
    const isUnclosed = char === undefined || (!isTemplate && (char === "\n" || char === "\r"));
    if (isUnclosed) {
      const curly = /[“”‘’]/.test(source.slice(from, offset)) ? " A curly quote does not close it." : "";
      lexer.fail(`This ${isTemplate ? "template" : "string"} has no closing ${quote}.${curly}`, from - 1, offset);
    }
    if (char === quote || opensValue || isUnclosed) {
      lexer.found("literal", offset + (isUnclosed ? 0 : opensValue ? 2 : 1), text + source.slice(plainFrom, offset));
      return opensValue;
    }
    if (char === "\\" || char === "\r") {
      // A template holds every line ending as a line feed.
      const [meant, length] = char === "\r" ? ["\n", source[offset + 1] === "\n" ? 2 : 1] : escapeAt(lexer, offset);
      text += source.slice(plainFrom, offset) + meant;
      plainFrom = offset + length;
      offset = plainFrom;
    } else offset++;
  }
}

/** Reads any token, by its first character. */
export function readJavaScript(lexer: Lexer): void {
  const { source, start } = lexer;
  const code = source.charCodeAt(start);
  if (isAsciiLetter(code)) readName(lexer);
  else if (isDigit(code) || (code === 46 && isDigit(source.charCodeAt(start + 1)))) readNumber(lexer);
  else if (code === 34 || code === 39) readQuoted(lexer, source.charAt(start), start + 1);
  else {
    const symbol = lexer.symbolHere();
    if (symbol === "<" && source.startsWith("<!--", start)) {
      lexer.fail("JavaScript reads <!-- as a comment. Add spaces.", start, start + 4);
    }
    if (symbol) lexer.foundSymbol(symbol);
    else readName(lexer);
  }
}
