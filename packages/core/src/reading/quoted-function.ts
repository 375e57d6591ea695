// Reads the source of the arrow function that `quote` is given.

import { defaultDomain } from "../domains/domain.js";
import { syntaxOf } from "../syntax/syntax.js";
import { Lexer } from "../tokens/lexer.js";
import type { Expr } from "../types/expr.js";
import { strictly } from "./faults.js";
import { ParseError } from "./parse-error.js";
import { MAX_DEPTH, Parser } from "./parser.js";
import { tokenize } from "./tokenize.js";

/** What a name in the body stands for: a parameter, or one key that is destructured from it. */
export interface Binding {
  readonly index: number;
  readonly key?: string;
}

function refuseForm(lexer: Lexer, advice: string): never {
  const { source, start, end } = lexer;
  const reason = `quote reads an arrow function whose body is one expression. ${advice}`;
  throw new ParseError("UNSUPPORTED_SYNTAX", reason, { source, start, end });
}

/** Reads up to the arrow, and gives the bindings by name and the number of parameters. */
function readParameters(lexer: Lexer): [Map<string, Binding>, number] {
  const bindings = new Map<string, Binding>();
  const refuseHeader = (): never =>
    refuseForm(lexer, "Write (a, b) => a + b, with plain or destructured names, and no defaults, rest or async.");
  const name = (): string => {
    const { kind, text } = lexer;
    if (kind !== "name") refuseHeader();
    lexer.next();
    return text;
  };
  const until = (closer: string, read: () => void): void => {
    while (!lexer.take(closer)) {
      read();
      if (lexer.text !== closer && !lexer.take(",")) refuseHeader();
    }
  };
  let count = 0;
  const parameter = (): void => {
    const index = count++;
    if (!lexer.take("{")) bindings.set(name(), { index });
    else {
      until("}", () => {
        const key = name();
        bindings.set(lexer.take(":") ? name() : key, { index, key });
      });
    }
  };
  if (lexer.take("(")) until(")", parameter);
  else parameter();
  if (!lexer.take("=>")) refuseHeader();
  if (lexer.text === "{") refuseForm(lexer, "Remove the braces and the return.");
  return [bindings, count];
}

/** How Istanbul counts a function, a statement or a branch. */
const COUNTER = /\bcov_\w+(?:\(\))?\.[fsb]\[\d+\]/;

export function readQuotedFunction(source: string): { bindings: Map<string, Binding>; count: number; body: Expr } {
  const syntax = syntaxOf(defaultDomain);
  const counter = COUNTER.exec(source);
  if (counter && !isInText(source, counter.index)) {
    const cause = "quote cannot read this function, because a coverage tool has put counters into it.";
    const remedy = "Measure coverage with V8, put /* istanbul ignore next */ before the function, or use expr.";
    const span = { source, start: counter.index, end: counter.index + counter[0].length };
    throw new ParseError("UNSUPPORTED_SYNTAX", `${cause} ${remedy}`, span);
  }
  const lexer = new Lexer(source, syntax, strictly(source, syntax));
  const [bindings, count] = readParameters(lexer);
  const options = { domain: defaultDomain, maxDepth: MAX_DEPTH, lambdas: true, takesVoid: true };
  return { bindings, count, body: new Parser(lexer, options).parse() };
}

/** Whether an offset is within a string or a comment. */
const isInText = (source: string, offset: number): boolean =>
  tokenize(source).some(({ kind, start, end }) => start <= offset && offset < end && /string|comment/.test(kind));
