import { constants, reservedWords } from "../names.js";
import { buildLeaf, buildNode, restoreLeaf, wrap } from "../nodes/construct.js";
import type { Span } from "../nodes/node.js";
import { isLink, isOptional, type Notation, operators } from "../operators/operator.js";
import { isAmbiguousBase, mixesCoalesce, needsParentheses, takesOwnLevel } from "../operators/parentheses.js";
import { ASSIGNMENT, COMMA } from "../operators/precedence.js";
import { Placeholder } from "../placeholder.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import type { Lexer } from "./lexer.js";
import { refuseSyntax, refuseToken } from "./unexpected.js";

export const HOLE_TAG = "hole";

/** A finished part of the text. It says how it was written, since a domain's generator may have changed the node. */
interface Phrase {
  readonly node: Expr;
  readonly start: number;
  /** Its outermost operator, unless it is in parentheses. */
  readonly operator: Notation | undefined;
  readonly assignable: boolean;
  /** Whether it is a chain with a `?.` in it. */
  readonly optional: boolean;
}

/** `undefined` asks for an operand, which goes to the frame that was opened last. */
type Progress = Phrase | undefined;

interface Frame {
  /** The operand takes operators that bind tighter than this, and those of this level if `inclusive`. */
  readonly level: number;
  readonly inclusive: boolean;
  readonly depth: number;
  readonly done: (operand: Phrase) => Progress;
}

const builtIn = (tag: string): Notation => operators.get(tag) as Notation;

/** Precedence climbing, with frames on the heap in place of recursion. */
export class Parser {
  readonly #frames: Frame[] = [];

  constructor(
    private readonly lexer: Lexer,
    private readonly domain: Domain,
    private readonly maxDepth: number,
    /** Minifiers write `undefined` as `void 0`. */
    private readonly takesVoid = false,
  ) {}

  /** Reads one expression, up to the end of the text. */
  parse(): Expr {
    const { lexer } = this;
    let phrase: Progress;
    for (;;) {
      while (!phrase) phrase = this.#leading();
      const frame = this.#frames.at(-1);
      const operator = lexer.syntax.trailing.get(lexer.text);
      const level = frame?.level ?? 0;
      if (operator && (operator.precedence > level || (operator.precedence === level && frame?.inclusive))) {
        phrase = this.#trailing(phrase, operator);
      } else if (frame) {
        this.#frames.pop();
        phrase = frame.done(phrase);
      } else return lexer.kind === "end" ? phrase.node : refuseToken(lexer, "an operator");
    }
  }

  #open(level: number, done: Frame["done"], inclusive = true): undefined {
    // The right operand of a left-grouping operator ends at the next one, so it is no nesting.
    const depth = (this.#frames.at(-1)?.depth ?? 0) + (inclusive ? 1 : 0);
    if (depth > this.maxDepth) {
      const reason = `The text nests deeper than the limit of ${this.maxDepth} levels. The option maxDepth raises it.`;
      this.lexer.fail(reason, this.lexer.start, this.lexer.end, "LIMIT_EXCEEDED");
    }
    this.#frames.push({ level, inclusive, depth, done });
  }

  #expect(symbol: string, wanted = `an operator or ${symbol}`): void {
    if (!this.lexer.take(symbol)) refuseToken(this.lexer, wanted);
  }

  #spanFrom(start: number): Span {
    return { source: this.lexer.source, start, end: this.lexer.previousEnd };
  }

  #built(operator: Notation, start: number, operands: Expr[], optional = false): Phrase {
    const node = buildNode(operator.tag, operands, this.domain, this.#spanFrom(start));
    const assignable = !optional && (operator.fixity === "member" || operator.fixity === "subscript");
    return { node, start, operator, assignable, optional };
  }

  /** The current token as a string that is part of the notation, which no hook sees. */
  #spelled(text: string): Expr {
    const { source, start, end } = this.lexer;
    return restoreLeaf("terminal", text, this.domain, { source, start, end });
  }

  #leading(): Progress {
    const { lexer } = this;
    const { start } = lexer;
    const operator = lexer.syntax.leading.get(lexer.text);
    if (!operator) return this.#atom();
    if (operator.tag === "templateLiteral") return this.#template(start, []);
    lexer.next();
    if (operator.tag === "objectLiteral") return this.#properties(start, []);
    if (operator.tag === "arrayLiteral") return this.#items("]", [], (items) => this.#built(operator, start, items));
    if (operator.fixity === "group") return this.#open(COMMA, (inner) => this.#closeGroup(start, inner));
    return this.#open(operator.precedence, (operand) => {
      if (operator.writes) this.#checkTarget(operand, operator);
      return this.#built(operator, start, [operand.node]);
    });
  }

  #atom(): Phrase {
    const { lexer, domain } = this;
    const { kind, text, value, source, start, end } = lexer;
    let span = { source, start, end };
    let node: Expr;
    let assignable = false;
    if (kind === "literal") node = wrap(value, domain, span);
    else if (kind === "name" && constants.has(text)) node = wrap(constants.get(text), domain, span);
    else if (text === "void" && this.takesVoid && /^\s0\b/.test(source.slice(end, end + 3))) {
      lexer.next();
      span = { source, start, end: lexer.end };
      node = wrap(undefined, domain, span);
    } else {
      assignable = true;
      if (kind === "hole") node = restoreLeaf(HOLE_TAG, value, domain);
      else if (kind !== "name" || reservedWords.has(text) || lexer.syntax.trailing.has(text)) {
        return refuseToken(lexer, "an expression");
      } else node = buildLeaf("terminal", new Placeholder(0, text), domain, span);
    }
    lexer.next();
    return { node, start, operator: undefined, assignable, optional: false };
  }

  #closeGroup(start: number, inner: Phrase): Phrase {
    this.#expect(")");
    // The parentheses matter only where a further link would join the chain within them.
    const next = this.lexer.syntax.trailing.get(this.lexer.text);
    if (inner.optional && isLink(next) && !isOptional(next))
      return this.#built(builtIn("chainEnd"), start, [inner.node]);
    return { ...inner, start, operator: undefined };
  }

  #trailing(first: Phrase, operator: Notation): Progress {
    const { lexer } = this;
    const { start } = first;
    if (operator.writes) this.#checkTarget(first, operator);
    if (first.operator && needsParentheses(operator, "before", first.operator))
      this.#ambiguous(operator, first.operator);
    if (
      operator.fixity === "postfix" &&
      operator.writes &&
      /[\n\r\u2028\u2029]/.test(lexer.source.slice(lexer.previousEnd, lexer.start))
    ) {
      lexer.fail(`A line break cannot come before a postfix ${operator.token}.`);
    }
    lexer.next();
    if (isLink(operator)) return this.#link(first, operator);
    if (operator.fixity === "postfix") return this.#built(operator, start, [first.node]);
    if (operator.fixity === "ternary") {
      return this.#open(ASSIGNMENT, (yes) => {
        this.#expect(":");
        return this.#open(ASSIGNMENT, (no) => this.#built(operator, start, [first.node, yes.node, no.node]));
      });
    }
    const done = (second: Phrase): Phrase => {
      if (second.operator && mixesCoalesce(operator, second.operator))
        this.#ambiguous(operator, second.operator, start);
      return this.#built(operator, start, [first.node, second.node]);
    };
    return this.#open(operator.precedence, done, takesOwnLevel(operator));
  }

  #link(first: Phrase, written: Notation): Progress {
    const { lexer } = this;
    let operator = written;
    if (isOptional(written) && lexer.take("[")) operator = builtIn("optionalSubscript");
    else if (isOptional(written) && lexer.take("(")) operator = builtIn("optionalCall");
    const optional = first.optional || isOptional(operator);
    const finish = (operands: Expr[]): Phrase => this.#built(operator, first.start, operands, optional);
    if (operator.fixity === "call") return this.#items(")", [first.node], finish);
    if (operator.fixity === "subscript") {
      return this.#open(COMMA, (key) => {
        this.#expect("]");
        return finish([first.node, key.node]);
      });
    }
    if (lexer.kind !== "name") refuseToken(lexer, `a name after ${operator.token}`);
    const name = this.#spelled(lexer.text);
    lexer.next();
    return finish([first.node, name]);
  }

  #items(closer: string, items: Expr[], finish: (items: Expr[]) => Phrase): Progress {
    // A copy has no spare room.
    if (this.lexer.take(closer)) return finish(items.slice());
    if (closer === "]" && this.lexer.text === ",") refuseSyntax(this.lexer, "A hole in an array");
    return this.#open(ASSIGNMENT, (item) => {
      items.push(item.node);
      if (this.lexer.text !== closer) this.#expect(",", `an operator, a comma or ${closer}`);
      return this.#items(closer, items, finish);
    });
  }

  #properties(start: number, parts: Expr[]): Progress {
    const { lexer } = this;
    if (lexer.take("}")) return this.#built(builtIn("objectLiteral"), start, parts.slice());
    const property = (key: Expr, makeValue: (done: Frame["done"]) => Progress): Progress =>
      makeValue((value) => {
        parts.push(key, value.node);
        if (lexer.text !== "}") this.#expect(",", "an operator, a comma or }");
        return this.#properties(start, parts);
      });
    const afterColon = (done: Frame["done"]): Progress => {
      if (lexer.text === "(" || lexer.kind === "name") refuseSyntax(lexer, "A method or accessor (function)");
      this.#expect(":", "a colon");
      return this.#open(ASSIGNMENT, done);
    };
    if (lexer.take("[")) {
      return this.#open(ASSIGNMENT, (key) => {
        this.#expect("]");
        return property(key.node, afterColon);
      });
    }
    if (lexer.kind !== "name" && lexer.kind !== "literal") refuseToken(lexer, "a property's name");
    const key = this.#spelled(lexer.kind === "name" ? lexer.text : String(lexer.value));
    if (lexer.kind === "name" && [",", "}"].includes(lexer.peek())) {
      if (["true", "false", "null"].includes(lexer.text)) refuseToken(lexer, "a variable's name");
      // One level above every operator: the name alone is the value.
      return property(key, (done) => this.#open(Number.POSITIVE_INFINITY, done, false));
    }
    if (key.value === "__proto__") refuseSyntax(lexer, "Setting a prototype with __proto__");
    lexer.next();
    return property(key, afterColon);
  }

  #template(start: number, parts: Expr[]): Progress {
    const { lexer } = this;
    const continues = lexer.readTemplateText();
    parts.push(this.#spelled(lexer.value as string));
    lexer.next();
    if (!continues) return this.#built(builtIn("templateLiteral"), start, parts.slice());
    return this.#open(COMMA, (value) => {
      if (lexer.text !== "}") refuseToken(lexer, "an operator or }");
      parts.push(value.node);
      return this.#template(start, parts);
    });
  }

  #checkTarget(target: Phrase, operator: Notation): void {
    if (target.assignable) return;
    if (target.operator?.fixity === "literal" && target.operator.token !== "`") {
      refuseSyntax(this.lexer, "Destructuring", target.start);
    }
    const hint = operator.token === "=" ? " To compare, write ===." : "";
    const reason = `${operator.token} needs a variable, a member or a subscript to write to.${hint}`;
    this.lexer.fail(reason, target.start, this.lexer.previousEnd);
  }

  #ambiguous(outer: Notation, inner: Notation, start?: number): never {
    const example = isAmbiguousBase(outer, inner) ? `: (-a) ${outer.token} b or -(a ${outer.token} b)` : "";
    const reason = `${inner.token} beside ${outer.token} needs parentheses to say which comes first${example}.`;
    return start === undefined ? this.lexer.fail(reason) : this.lexer.fail(reason, start, this.lexer.previousEnd);
  }
}
