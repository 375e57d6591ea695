import { restoreLeaf } from "../nodes/construct.js";
import { ASSIGNMENT } from "../operators/precedence.js";
import { ParameterList } from "../parameter-list.js";
import type { State } from "../syntax/automaton.js";
import type { Lexer } from "../tokens/lexer.js";
import { variableAt } from "../tokens/meaning.js";
import type { Parser } from "./parser.js";
import { refuseLineBreak } from "./unexpected.js";

/**
 * The states that a lambda's head goes through from the current token, up to its body, or none where no lambda starts.
 * A head may look like an operand, as `(a, b)` does, so this is the one place where the parser looks ahead.
 */
function headAt(lexer: Lexer): State[] {
  const start = lexer.syntax.lambda;
  if (!start.words.has(lexer.text) && !(start.name && (lexer.kind === "name" || lexer.literal))) return [];
  const ahead = lexer.fork();
  const path: State[] = [];
  for (let state = start; state.words.size > 0 || state.name; ahead.next()) {
    if (!state.name && !state.operand) ahead.shorten(state.words);
    const next =
      state.words.get(ahead.text) ?? (state.name && variableAt(ahead) !== undefined ? state.name : undefined);
    if (!next) break;
    path.push(next);
    state = next;
  }
  return path.slice(0, path.findLastIndex((state) => state.operand) + 1);
}

/** Reads a lambda's head, if one starts here, and asks for its body. */
export function readLambda(parser: Parser): boolean {
  const { lexer } = parser;
  const path = headAt(lexer);
  const body = path.at(-1)?.operand;
  if (!body) return false;
  const { form } = body.next;
  const { source, start } = lexer;
  const isArrow = !lexer.syntax.declaresLambda;
  const names = new Set<string>();
  let span = { source, start, end: start };
  let state = lexer.syntax.lambda;
  for (const next of path) {
    if (next === state.name) {
      const name = variableAt(lexer) as string;
      if (names.has(name)) lexer.fail(`There are two parameters called ${name}. Rename one.`);
      span = { source, start: names.size > 0 ? span.start : lexer.start, end: lexer.end };
      names.add(name);
      lexer.next("name");
    } else {
      lexer.shorten(state.words);
      if (isArrow && next.operand) refuseLineBreak(lexer, form, "=>");
      lexer.next();
    }
    state = next;
  }
  if (body.isLast && (parser.frames.at(-1)?.slot.level ?? 0) > ASSIGNMENT) {
    lexer.fail("A lambda needs parentheses here, to say where it ends.", start, lexer.previousEnd);
  }
  if (isArrow && lexer.text === "{") {
    const reason =
      "A lambda's body is one expression. Remove the braces and the return, or put an object in parentheses.";
    lexer.fail(reason, lexer.start, lexer.end, "UNSUPPORTED_SYNTAX");
  }
  const parameters = restoreLeaf("terminal", new ParameterList([...names]), parser.options.domain, span);
  parser.open(body, { start, operands: [parameters], first: undefined, last: undefined });
  return true;
}
