import { reservedWords } from "../names.js";
import { clip } from "../show-value.js";
import { unsupported, wordForOperator } from "./hints.js";
import type { Lexer } from "./lexer.js";

export function refuseSyntax(lexer: Lexer, what: string, start = lexer.start): never {
  return lexer.fail(unsupported(what), start, Math.max(start + 1, lexer.end), "UNSUPPORTED_SYNTAX");
}

/** Refuses the current token, naming the likeliest cause. `wanted` is what should have stood there. */
export function refuseToken(lexer: Lexer, wanted: string): never {
  const { kind, text, source, start, end, previousEnd } = lexer;
  const wantsOperand = wanted === "an expression";
  const isFirst = previousEnd === 0;
  if (kind === "end" && isFirst) lexer.fail("The text is empty. Write an expression.");
  if (text === "=" && isFirst) lexer.fail("An expression does not start with =. Remove the leading =.");
  if (text === ";") lexer.fail("An expression has no semicolon (;). Remove it.");
  if (text === "=>" || text === "..." || (text === "function" && !wantsOperand)) refuseSyntax(lexer, text);
  if (wantsOperand && text.startsWith("/")) refuseSyntax(lexer, "A regular expression (regex) literal");
  if (wantsOperand && text === ")" && /^\s*=>/.test(source.slice(end))) refuseSyntax(lexer, "=>");
  if (wantsOperand && reservedWords.has(text) && !lexer.syntax.trailing.has(text)) refuseSyntax(lexer, text);
  if (text === "`") refuseSyntax(lexer, "A tagged template");
  if (text === ">" && source[start - 1] === "<") lexer.fail("<> is not an operator. Write !==.", start - 1);
  if (!wantsOperand && kind !== "end") {
    const wordHere = wordForOperator(text);
    if (wordHere) lexer.fail(wordHere);
    const before = /\bnot$/i.exec(source.slice(Math.max(0, previousEnd - 4), previousEnd))?.[0];
    if (before) lexer.fail(wordForOperator(before) as string, previousEnd - before.length, previousEnd);
  }
  const found = kind === "end" ? "the end of the text" : clip(source.slice(start, end), 30);
  return lexer.fail(`Expected ${wanted}, but found ${found}.`);
}
