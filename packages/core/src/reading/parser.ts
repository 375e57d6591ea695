// Precedence climbing, with frames on the heap in place of recursion. In `f(a + b)`:
//
//   f    is an operand, and `(` follows it as the first word of the form `_ ( {_},* )`. That form's draft holds f.
//   a    goes to the frame that the form opened. `+` binds tightly enough for that frame, so it opens a second.
//   b    goes to that second frame. `)` is no operator, so the frame ends, and `a + b` is finished.
//   )    ends the first frame too. It is a word of the draft's form, which is then complete.

import { buildLeaf, buildNode, restoreLeaf } from "../nodes/construct.js";
import type { Span } from "../nodes/node.js";
import { isLink, isOptional } from "../operators/operator.js";
import { mixesCoalesce, needsParentheses } from "../operators/parentheses.js";
import { Placeholder } from "../placeholder.js";
import { type Edge, type Slot, type State, takes } from "../syntax/automaton.js";
import { type Form, VARIABLE } from "../syntax/form.js";
import type { Lexer } from "../tokens/lexer.js";
import { nameAt, variableAt } from "../tokens/meaning.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { readAtom } from "./atoms.js";
import { readObject, readTemplate } from "./javascript.js";
import { readLambda } from "./lambdas.js";
import type { Draft, Frame, Phrase, Progress } from "./phrase.js";
import { completeDraft, isStray, skipStray } from "./recovery.js";
import { checkTarget, refuseAmbiguity, refuseLineBreak, refuseToken } from "./unexpected.js";

export const MAX_DEPTH = 1_000;

export interface ParserOptions {
  /** The domain to build in. */
  readonly domain: Domain;
  readonly maxDepth: number;
  readonly lambdas: boolean;
  /** Minifiers write `undefined` as `void 0`. */
  readonly takesVoid?: boolean;
  /** Given where the lexer's listener lets the parser go on after a fault. It says when there have been too many. */
  readonly isHopeless?: () => boolean;
}

/** An array that grows by `push` keeps spare room, which would double a node's memory. */
function appended(operands: Expr[], node: Expr): Expr[] {
  if (operands.length === 0) return [node];
  if (operands.length === 1) return [operands[0] as Expr, node];
  operands.push(node);
  return operands;
}

export class Parser {
  readonly frames: Frame[] = [];
  /** The offset of the last token that some frame was found to wait for. */
  awaitedAt = -1;

  constructor(
    readonly lexer: Lexer,
    readonly options: ParserOptions,
  ) {}

  /** Reads one expression, up to the end of the text. */
  parse(): Expr {
    const { lexer, frames } = this;
    const { trailing, afterOperand } = lexer.syntax;
    const { isHopeless } = this.options;
    let phrase: Progress;
    for (;;) {
      if (isHopeless?.()) lexer.abandon();
      while (!phrase) phrase = this.#leading();
      if (lexer.literal) lexer.shorten(afterOperand);
      const frame = frames.at(-1);
      const state = trailing.get(lexer.text);
      if (state && (!frame || (takes(frame.slot, state.form) && !frame.stops?.includes(lexer.text)))) {
        phrase = this.#trailing(phrase, state);
      } else if (isHopeless && !state && isStray(this)) phrase = skipStray(this, phrase);
      else if (frame) {
        frames.pop();
        phrase = this.#close(frame, phrase);
      } else {
        if (lexer.kind !== "end") refuseToken(this, "an operator");
        return phrase.node;
      }
    }
  }

  /** Asks for an operand. */
  open(slot: Slot, goal: Frame["goal"]): undefined {
    const { lexer, options } = this;
    const outer = this.frames.at(-1);
    const depth = (outer?.depth ?? 0) + (slot.nests ? 1 : 0);
    if (depth > options.maxDepth) {
      const reason = `The text nests deeper than the limit of ${options.maxDepth} levels. The option maxDepth raises it.`;
      lexer.fail(reason, lexer.start, lexer.end, "LIMIT_EXCEEDED");
      lexer.abandon();
    }
    const around = slot.isLast ? outer?.stops : undefined;
    const stops = around && slot.stops ? [...new Set([...around, ...slot.stops])] : (around ?? slot.stops);
    this.frames.push({ slot, depth, stops, goal });
  }

  spanFrom(start: number): Span {
    return { source: this.lexer.source, start, end: this.lexer.previousEnd };
  }

  /** The current token as a string that is part of the notation, which no hook sees. */
  spelled(text: string): Expr {
    const { source, start, end } = this.lexer;
    return restoreLeaf("terminal", text, this.options.domain, { source, start, end });
  }

  #variable(name: string): Expr {
    const { source, start, end } = this.lexer;
    return buildLeaf("terminal", new Placeholder(0, name), this.options.domain, { source, start, end });
  }

  built(form: Form, start: number, operands: Expr[], optional = false): Phrase {
    const { tag, operator } = form;
    const node = buildNode(tag, operands, this.options.domain, this.spanFrom(start), operator);
    const assignable = !optional && (operator?.fixity === "member" || operator?.fixity === "subscript");
    return { node, start, form, assignable, optional };
  }

  #leading(): Progress {
    const { lexer } = this;
    if (this.options.lambdas && readLambda(this)) return undefined;
    const state = lexer.text === "" ? undefined : lexer.syntax.leading.get(lexer.text);
    if (!state) return readAtom(this);
    if (state.form.role === "template") return readTemplate(this, state.form, lexer.start, []);
    const { start } = lexer;
    lexer.next();
    if (state.form.role === "object") return readObject(this, state.form, start, []);
    return this.#follow(state, { start, operands: [], first: undefined, last: undefined });
  }

  #trailing(first: Phrase, state: State): Progress {
    const { lexer } = this;
    const { form } = state;
    if (form.writes) checkTarget(lexer, first, form);
    if (first.form && needsParentheses(form, "before", first.form)) refuseAmbiguity(lexer, form, first.form);
    if (form.writes && form.fixity === "postfix") refuseLineBreak(lexer, form, `a postfix ${form.token}`);
    lexer.next();
    if (state.operand?.infix && state.words.size === 0) return this.open(state.operand, first);
    return this.#follow(state, { start: first.start, operands: [first.node], first, last: undefined });
  }

  #close({ slot, goal }: Frame, operand: Phrase): Progress {
    if (typeof goal === "function") return goal(operand);
    if ("operands" in goal) return this.#resume(slot as Edge, goal, operand);
    const form = (slot as Edge).infix as Form;
    if (operand.form && mixesCoalesce(form, operand.form)) refuseAmbiguity(this.lexer, form, operand.form, goal.start);
    return this.built(form, goal.start, [goal.node, operand.node]);
  }

  #resume(edge: Edge, draft: Draft, operand: Phrase): Progress {
    if (!draft.first) {
      if (edge.next.form.writes) checkTarget(this.lexer, operand, edge.next.form);
      draft.first = operand;
    }
    draft.last = operand;
    draft.operands = appended(draft.operands, operand.node);
    return this.#follow(edge.next, draft);
  }

  /** Reads the words and names of a form, up to its next operand or its end. */
  #follow(from: State, draft: Draft): Progress {
    const { lexer } = this;
    for (let state = from; ; ) {
      const { words, name, operand, complete } = state;
      if (lexer.literal && !operand && !name) lexer.shorten(words);
      const afterWord = words.size > 0 ? words.get(lexer.text) : undefined;
      if (afterWord) {
        lexer.next();
        state = afterWord;
        continue;
      }
      if (operand) return this.open(operand, draft);
      if (complete) return this.#finish(complete, draft);
      const isVariable = name?.via === VARIABLE;
      const text = name && (isVariable ? variableAt(lexer) : nameAt(lexer));
      if (!name || text === undefined) {
        return this.#finish(completeDraft(this, state, draft), draft);
      }
      draft.operands = appended(draft.operands, isVariable ? this.#variable(text) : this.spelled(text));
      lexer.next("name");
      state = name;
    }
  }

  #finish(form: Form, { start, operands, first, last }: Draft): Phrase {
    if (form.role === "group") return this.#closeGroup(form, start, last as Phrase);
    if (last?.form && mixesCoalesce(form, last.form)) refuseAmbiguity(this.lexer, form, last.form, start);
    const optional = isLink(form.operator) && (first?.optional || isOptional(form.operator));
    return this.built(form, start, operands.length > 2 ? operands.slice() : operands, optional);
  }

  #closeGroup(group: Form, start: number, inner: Phrase): Phrase {
    // The parentheses matter only where a further link would join the chain within them.
    const next = inner.optional ? this.lexer.syntax.trailing.get(this.lexer.text)?.form.operator : undefined;
    if (isLink(next) && !isOptional(next)) return this.built(group, start, [inner.node]);
    return { ...inner, start, form: undefined };
  }
}
