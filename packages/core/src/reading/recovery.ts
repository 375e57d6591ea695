// How the parser goes on after a fault. Each function here reports one first, so a strict parse never gets further.

import { restoreLeaf } from "../nodes/construct.js";
import { POSTFIX } from "../operators/precedence.js";
import type { State } from "../syntax/automaton.js";
import { type Form, isWord, NAME, OPERAND, type Step, VARIABLE } from "../syntax/form.js";
import type { Lexer } from "../tokens/lexer.js";
import { isBareVariable } from "../tokens/meaning.js";
import type { Expr } from "../types/expr.js";
import { MISSING } from "./missing.js";
import type { Parser } from "./parser.js";
import { type Draft, type Phrase, type Progress, plainPhrase, slotBefore } from "./phrase.js";
import { refuseToken, wantedAmong } from "./unexpected.js";

/** An operand that is dropped takes its members and calls with it. */
const DROPPED = slotBefore(POSTFIX);

/** Whether the token was meant as an operand or a name, and could not be read as one. */
const isSpoilt = ({ kind, text, syntax }: Lexer): boolean =>
  kind === "invalid" || ((kind === "name" || kind === "literal") && !syntax.words.has(text));

function emptyLeaf({ lexer, options }: Parser, tag: string, value: unknown, at: number): Expr {
  // The node around it must reach that far.
  lexer.previousEnd = at;
  return restoreLeaf(tag, value, options.domain, { source: lexer.source, start: at, end: at });
}

export const emptyName = (parser: Parser): Expr => emptyLeaf(parser, "terminal", "", parser.lexer.previousEnd);

export function missingOperand(parser: Parser): Phrase {
  const { lexer, options } = parser;
  const { start } = lexer;
  if (!isSpoilt(lexer)) return plainPhrase(emptyLeaf(parser, MISSING.tag, MISSING.value, start), start, true);
  lexer.next();
  return plainPhrase(restoreLeaf(MISSING.tag, MISSING.value, options.domain, parser.spanFrom(start)), start, true);
}

/** The fewest steps from a state to the end of a form. */
function shortestWayFrom(from: State): [Form, Step[]] {
  const ways = new Map<State, Step[]>([[from, []]]);
  for (const [state, steps] of ways) {
    if (state.complete) return [state.complete, steps];
    const moves: [Step, State | undefined][] = [
      [state.name?.via ?? NAME, state.name],
      [OPERAND, state.operand?.next],
      ...state.words,
    ];
    for (const [step, next] of moves) if (next && !ways.has(next)) ways.set(next, [...steps, step]);
  }
  throw new Error("Every form has an end.");
}

/** Refuses the token that a form cannot go on with, and gives the draft the children that it still lacks. */
export function completeDraft(parser: Parser, state: State, draft: Draft): Form {
  const { lexer } = parser;
  const { via, name, words } = state;
  const after = isWord(via) ? ` after ${lexer.syntax.words.get(via)}` : "";
  const looser = via === OPERAND && state.form.innerPrecedence && lexer.syntax.trailing.get(lexer.text)?.form;
  if (looser) lexer.fail(`${looser.token} needs parentheses within ${state.form.token}.`);
  else refuseToken(parser, name ? `a name${after}` : wantedAmong(lexer, [...words.keys()], via === OPERAND));
  const [form, steps] = shortestWayFrom(state);
  for (const step of steps) {
    if (step === OPERAND) draft.operands.push(emptyLeaf(parser, MISSING.tag, MISSING.value, lexer.start));
    else if (step === VARIABLE) draft.operands.push(missingOperand(parser).node);
    else if (step === NAME && lexer.kind === "invalid") {
      draft.operands.push(parser.spelled(""));
      lexer.next();
    } else if (step === NAME) draft.operands.push(emptyName(parser));
  }
  return form;
}

/** Whether the token after an operand, which is no operator, is of no use to any open form either. */
export function isStray(parser: Parser): boolean {
  const { lexer, frames } = parser;
  if (lexer.kind === "end" || parser.awaitedAt === lexer.start || frames.at(-1)?.slot === DROPPED) return false;
  if (!frames.findLast(({ slot }) => slot.ends.includes(lexer.text))) return true;
  parser.awaitedAt = lexer.start;
  return false;
}

/** Refuses a stray token and drops it, with the whole operand if it starts one. `phrase` is what came before. */
export function skipStray(parser: Parser, phrase: Phrase): Progress {
  const { lexer, frames } = parser;
  const enclosing = frames.findLast(({ slot }) => !slot.isLast)?.slot;
  refuseToken(parser, wantedAmong(lexer, enclosing?.ends ?? [], true));
  if (isBareVariable(lexer) || lexer.syntax.leading.has(lexer.text)) {
    return parser.open(DROPPED, () => phrase);
  }
  lexer.next();
  return phrase;
}
