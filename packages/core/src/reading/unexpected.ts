// What the parser says about text that it refuses.

import { reservedWords } from "../names.js";
import { isAmbiguousBase } from "../operators/parentheses.js";
import { clip, listOf } from "../show-value.js";
import type { Form } from "../syntax/form.js";
import type { Fault } from "../tokens/fault.js";
import { comparisonIn, foreignSymbol, foreignWord } from "../tokens/hints.js";
import type { Lexer } from "../tokens/lexer.js";
import { writeName } from "../writing/leaves.js";
import type { Parser } from "./parser.js";
import type { Phrase } from "./phrase.js";

const UNSUPPORTED = new Map([
  ["=>", "An arrow function"],
  ["function", "A function"],
  ["class", "A class"],
  ["...", "Spread (...)"],
]);

/** The refusal of JavaScript that has no place in an expression tree, for a token that starts it. */
function unsupported({ start, end, source }: Lexer, what: string, from = start): Fault {
  const reason = `${UNSUPPORTED.get(what) ?? what} is not supported in an expression.`;
  return { reason, start: from, end: Math.min(Math.max(from + 1, end), source.length), code: "UNSUPPORTED_SYNTAX" };
}

export const refuseSyntax = (lexer: Lexer, what: string, start?: number): void =>
  lexer.listener.report(unsupported(lexer, what, start));

/** The fault of JavaScript that the current token starts, if it starts any. */
function javaScriptFault({ lexer, frames, options }: Parser, wantsOperand: boolean): Fault | undefined {
  const { kind, text, source, start, end, syntax } = lexer;
  if (kind === "name" && text === "") return { reason: `Write ${lexer.value} without escapes.`, start, end };
  if (text === "=>" && options.lambdas && !syntax.declaresLambda) {
    const reason = "A lambda's parameters are plain names, with no defaults or patterns: (a, b) => a + b.";
    return { reason, start, end, code: "UNSUPPORTED_SYNTAX" };
  }
  const isReserved = reservedWords.has(text) && syntax.keywords.has(text) && !syntax.words.has(text);
  if (text === "=>" || text === "..." || (isReserved && (wantsOperand || text === "function"))) {
    return unsupported(lexer, text);
  }
  if (text === "`") return unsupported(lexer, "A tagged template");
  if (!wantsOperand) return undefined;
  if (text.startsWith("/")) return unsupported(lexer, "A regular expression (regex) literal");
  if (text === ")" && /^\s*=>/.test(source.slice(end))) return unsupported(lexer, "=>");
  const isInArray = frames.at(-1)?.slot.isItem && frames.at(-1)?.slot.ends.includes("]");
  return text === "," && isInArray ? unsupported(lexer, "A hole in an array") : undefined;
}

/** The fault where the token is something that people write in other languages. */
function habitFault(lexer: Lexer, wantsOperand: boolean): Fault | undefined {
  const { kind, text, source, start, end, previousEnd, syntax } = lexer;
  const written = source.slice(start, end);
  if (text === "=" && previousEnd === 0) {
    return { reason: "An expression does not start with =. Remove the leading =.", start, end, suggestions: [""] };
  }
  if (text === ";" && !syntax.words.has(text)) {
    return { reason: "An expression has no semicolon (;). Remove it.", start, end, suggestions: [""] };
  }
  const symbol = kind === "symbol" ? foreignSymbol(syntax, source, start) : undefined;
  if (symbol || wantsOperand || kind === "end") return symbol;
  const before = /\bnot$/i.exec(source.slice(Math.max(0, previousEnd - 4), previousEnd))?.[0];
  return foreignWord(syntax, written, start) ?? (before ? foreignWord(syntax, before, previousEnd - 3) : undefined);
}

function plainFault(lexer: Lexer, wanted: string, wantsOperand: boolean): Fault {
  const { kind, text, source, start, end, syntax } = lexer;
  if (kind === "end" && lexer.previousEnd === 0)
    return { reason: "The text is empty. Write an expression.", start, end };
  const found = kind === "end" ? "the end of the text" : clip(source.slice(start, end), 30);
  if (!wantsOperand || kind !== "name" || syntax.words.has(text)) {
    return { reason: `Expected ${wanted}, but found ${found}.`, start, end };
  }
  const quoted = writeName(syntax, lexer.value as string, "variable");
  const reason = `${found} is a reserved word.${quoted ? ` For the name, write ${quoted}.` : ""}`;
  return { reason, start, end, suggestions: quoted ? [quoted] : [] };
}

/** Refuses the current token, naming the likeliest cause. `wanted` is what should have stood there. */
export function refuseToken(parser: Parser, wanted: string): void {
  const { lexer } = parser;
  // The lexer has given its own reason.
  if (lexer.kind === "invalid") return;
  const wantsOperand = wanted === "an expression";
  lexer.listener.report(
    (lexer.syntax.vocabulary.isJavaScript ? javaScriptFault(parser, wantsOperand) : undefined) ??
      habitFault(lexer, wantsOperand) ??
      plainFault(lexer, wanted, wantsOperand),
  );
}

/** The words that may come next, for a message. */
export function wantedAmong({ syntax }: Lexer, keys: readonly string[], isAfterOperand: boolean): string {
  const words = keys.map((key) => (key === "," ? "a comma" : (syntax.words.get(key) ?? key)));
  return listOf(isAfterOperand ? ["an operator", ...words] : words);
}

export function checkTarget(lexer: Lexer, target: Phrase, form: Form): void {
  if (target.assignable) return;
  const written = target.form;
  if (!form.isForeign && (written?.role === "object" || written?.tag === "arrayLiteral")) {
    refuseSyntax(lexer, "Destructuring", target.start);
    return;
  }
  const comparison = form.token === "=" && comparisonIn(lexer.syntax);
  const hint = comparison ? ` To compare, write ${comparison}.` : "";
  const reason = `${form.token} needs a variable, a member or a subscript to write to.${hint}`;
  lexer.fail(reason, target.start, lexer.previousEnd);
}

/** JavaScript would end the statement at a line break before the current token. */
export function refuseLineBreak(lexer: Lexer, form: Form, what: string): void {
  const gap = lexer.source.slice(lexer.previousEnd, lexer.start);
  if (!form.isForeign && /[\n\r\u2028\u2029]/.test(gap)) lexer.fail(`A line break cannot come before ${what}.`);
}

/** Refuses the current operator, or all that has been read since `start`. */
export function refuseAmbiguity(lexer: Lexer, outer: Form, inner: Form, start?: number): void {
  const isSign = isAmbiguousBase(outer, inner);
  const sign = inner.isForeign ? inner.token.replace(/\w$/, "$& ") : "-";
  const example = isSign ? `: (${sign}a) ${outer.token} b or ${sign}(a ${outer.token} b)` : "";
  const advice = isSign ? inner.advice : (inner.advice ?? outer.advice);
  const cause = `${inner.token} beside ${outer.token} needs parentheses to say which comes first${example}.`;
  const reason = advice ? `${cause} ${advice}` : cause;
  if (start === undefined) lexer.fail(reason);
  else lexer.fail(reason, start, lexer.previousEnd);
}
