// The tokens of a declared syntax, where the first character may start several.

import type { LiteralSyntax } from "../syntax/declaration.js";
import { endOfMatch, PLAIN_NAME } from "../syntax/vocabulary.js";
import { isDigit, NAME, NUMBER, readJavaScript } from "./javascript.js";
import type { Lexer } from "./lexer.js";

const CAPTURE = /(?:\.\.\.)?\$[\p{ID_Continue}$]+/uy;

/** Of tokens that are equally long, a capture comes first, then the first literal, a symbol and a name. */
export function readLongest(lexer: Lexer): void {
  const { source, start, syntax } = lexer;
  const { literals, isJavaScript } = syntax.vocabulary;
  const symbol = lexer.symbolHere();
  const nameEnd = endOfName(lexer);
  const numberEnd = isJavaScript ? endOfMatch(NUMBER, source, start) : start;
  let end = Math.max(start + symbol.length, nameEnd, numberEnd);
  let longest: LiteralSyntax | undefined;
  for (const literal of literals) {
    const literalEnd = endOfMatch(literal.pattern, source, start);
    if (literalEnd > end || (literalEnd === end && end > start && !longest)) [longest, end] = [literal, literalEnd];
  }
  const captureEnd = lexer.captures ? endOfMatch(CAPTURE, source, start) : start;
  if (captureEnd > start && captureEnd >= end) {
    const capture = source.slice(start, captureEnd);
    lexer.found("name", captureEnd, capture, capture);
  } else if (longest) {
    const key = syntax.keyOf(source.slice(start, end));
    lexer.found("literal", end, undefined, syntax.words.has(key) ? key : "");
    lexer.literal = longest;
  } else if (syntax.names && nameEnd > Math.max(start + symbol.length, numberEnd)) {
    lexer.foundName(source.slice(start, end), end);
  } else if (isJavaScript && (!syntax.names || numberEnd > start || /["']/.test(source.charAt(start)))) {
    readJavaScript(lexer);
  } else if (symbol) lexer.foundSymbol(symbol);
  else lexer.foundStray();
}

function endOfName(lexer: Lexer): number {
  const { source, start, syntax } = lexer;
  if (!syntax.names) return isDigit(source.charCodeAt(start)) ? start : endOfMatch(NAME, source, start);
  const end = endOfMatch(syntax.names, source, start);
  // A keyword need not fit the pattern of names.
  const wordEnd = syntax.names === PLAIN_NAME ? end : endOfMatch(PLAIN_NAME, source, start);
  return wordEnd > end && syntax.words.has(syntax.keyOf(source.slice(start, wordEnd))) ? wordEnd : end;
}
