import { defaultDomain } from "../domains/domain.js";
import { showOwnValue } from "../domains/spelling.js";
import { fail } from "../errors.js";
import { isLeafNode } from "../nodes/node.js";
import { isOptional, operators } from "../operators/operator.js";
import { variableName } from "../placeholder.js";
import { describe } from "../show-value.js";
import type { Edge, Slot, State } from "../syntax/automaton.js";
import { type Form, isTrailing, isWord, NAME, OPERAND, type Step, stepsFor, takesName } from "../syntax/form.js";
import { type Syntax, syntaxOf } from "../syntax/syntax.js";
import { foldGraph } from "../trees/fold-up.js";
import { namesBoundBy } from "../trees/scope.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { callLayout, type Layout, layoutOf } from "./layout.js";
import { describeLeaf, leafWords, nameWords } from "./leaves.js";
import { isSpacedBefore } from "./spacing.js";
import { formWord, joinPieces, type Piece, readsBack, textOf, type Word, wordOf } from "./words.js";
import { piecesOf, type Writer } from "./writer.js";
import { isLostAt, isLostBefore, looser, union, type Written } from "./written.js";

/** What fills a place of a form. An operand has its parts: a child's index, or the digits of a negative number. */
interface Filling {
  readonly name?: string | undefined;
  readonly variable?: string | undefined;
  readonly operand?: Written | undefined;
  readonly part?: Piece | number;
}

const nameFor = (place: Step, { name, variable }: Filling): string | undefined => (place === NAME ? name : variable);

const isAssignable = (target: Expr): boolean => {
  const operator = operators.get(target.tag);
  if (!operator) return isLeafNode(target) && (target.tag !== "terminal" || variableName(target.value) !== undefined);
  return (operator.fixity === "member" || operator.fixity === "subscript") && !isOptional(operator);
};

/** Writes a syntax by its forms. It lays out children first, since they decide where their parents need parentheses. */
export class FormWriter implements Writer {
  readonly #syntax: Syntax;
  readonly #written = new Map<Expr, Written>();

  constructor(
    private readonly domain: Domain,
    /** Whether to refuse what the syntax cannot say. For a message, it is written as JavaScript would have it. */
    private readonly isStrict: boolean,
  ) {
    this.#syntax = syntaxOf(domain);
  }

  layoutOf(node: Expr): Layout {
    return this.#partsOf(node).map((part) => (typeof part === "number" ? part : textOf(part)));
  }

  textOf(root: Expr, limit: number): string {
    const pieces = piecesOf<Piece>(root, limit, (node) => this.#partsOf(node));
    const [text, misread] = joinPieces(this.#syntax, pieces);
    if (misread && this.isStrict && text.length <= limit) {
      const reason = `The syntax of ${this.domain.name} cannot say ${misread.what()}`;
      fail(
        "NOT_PRINTABLE",
        `${reason}${misread.length > 0 ? `: ${describe(misread.text)} would not be read back as that` : ""}.`,
      );
    }
    return text;
  }

  #partsOf(root: Expr): Written["parts"] {
    const write = (node: Expr, children: Written[]): Written =>
      isLeafNode(node) ? this.#leaf(node) : this.#operation(node, children);
    return (this.#written.get(root) ?? foldGraph(root, (node) => node.children, write, this.#written)).parts;
  }

  /** It is refused only once it is part of the text: a string with no literal may still be a member's name. */
  #unsayable(what: string, layout: Layout): Written {
    return {
      parts: this.isStrict
        ? [
            wordOf(
              "",
              () => false,
              () => what,
            ),
          ]
        : layout,
      first: "",
    };
  }

  /** A word that is misread alone may still be right in its place, where a pattern looks ahead. */
  #best(words: readonly Word[]): Word | undefined {
    return words.find((word) => readsBack(this.#syntax, word)) ?? (this.isStrict ? words[0] : undefined);
  }

  #leaf(leaf: Expr): Written {
    const syntax = this.#syntax;
    const single = (piece: Piece): Written => ({ parts: [piece], first: syntax.keyOf(textOf(piece)) });
    const words = leafWords(syntax, leaf);
    const sound = words.find((word) => readsBack(syntax, word));
    if (sound) return single(sound);
    const { tag, value } = leaf;
    const isNegative = (typeof value === "number" || typeof value === "bigint") && (value < 0 || Object.is(value, -0));
    const digits = isNegative && tag === "terminal" && this.#best(leafWords(syntax, { tag, value: -value }));
    const negated = digits && this.#byForm("negate", [{ operand: single(digits), part: digits }]);
    if (negated) return negated;
    const piece =
      showOwnValue(leaf, this.domain) ?? this.#best(words) ?? (this.isStrict ? undefined : variableName(value));
    return piece === undefined ? this.#unsayable(describeLeaf(leaf), layoutOf(leaf, this.domain)) : single(piece);
  }

  #operation(node: Expr, children: readonly Written[]): Written {
    const { tag } = node;
    const parameters = namesBoundBy(node);
    const fillings: Filling[] = node.children.map((child, index) => ({
      name: child.tag === "terminal" && typeof child.value === "string" ? child.value : undefined,
      variable: child.tag === "terminal" ? variableName(child.value) : undefined,
      operand: children[index],
      part: index,
    }));
    const forms = this.#syntax.formsByTag.get(tag) ?? [];
    const special = forms.find(({ role }) => role === "object" || role === "template");
    if (this.isStrict && forms[0]?.writes && !isAssignable(node.children[0] as Expr)) {
      return this.#unsayable(`${tag} of something that is no variable, member or subscript`, []);
    }
    const written = parameters
      ? this.#byForm(tag, [...parameters.map((name) => ({ name, variable: name })), fillings[1] as Filling], true)
      : this.#byForm(tag, fillings);
    if (written) return written;
    if (special) return { parts: layoutOf(node, defaultDomain), first: special.token };
    const count = `${children.length} ${children.length === 1 ? "child" : "children"}`;
    const what = parameters ? `a lambda of (${parameters.join(", ")})` : `${tag} with ${count}`;
    return this.#unsayable(what, callLayout(node));
  }

  /** Writes by the first of a tag's forms that has a place for each filling. */
  #byForm(tag: string, fillings: readonly Filling[], isLambda = false): Written | undefined {
    for (const form of this.#syntax.formsByTag.get(tag) ?? []) {
      if (form.role !== "group" && form.role !== (isLambda ? "lambda" : undefined)) continue;
      const steps = stepsFor(form, fillings.length);
      const places = steps?.filter((step) => !isWord(step));
      if (
        steps &&
        places?.every((place, index) => place === OPERAND || nameFor(place, fillings[index] as Filling) !== undefined)
      ) {
        return this.#follow(form, steps, fillings);
      }
    }
    return undefined;
  }

  /** Goes through the states that the parser will, to learn where it would read an operand wrongly. */
  #follow(form: Form, steps: readonly Step[], fillings: readonly Filling[]): Written {
    const syntax = this.#syntax;
    const parts: (Piece | number)[] = [];
    const startWords = isTrailing(form) ? syntax.trailing : syntax.leading;
    let state: State | undefined = form.role === "lambda" ? syntax.lambda : undefined;
    let [filled, first] = [0, ""];
    let exposes: readonly string[] = [];
    let last: { readonly slot: Slot; readonly operand: Written } | undefined;
    for (const [index, step] of steps.entries()) {
      if (isSpacedBefore(form, steps, index)) parts.push(" ");
      last = undefined;
      if (isWord(step)) {
        const key = syntax.keyOf(step);
        parts.push(formWord(syntax, step, index === 0 || Boolean(state?.operand ?? state?.name)));
        if (index === 0) first = key;
        else if (!state && syntax.stops.has(key)) exposes = union(exposes, [key]);
        state = (state?.words ?? startWords).get(key);
        continue;
      }
      const filling = fillings[filled++] as Filling;
      if (takesName(step)) {
        const isVariable = step !== NAME || form.role === "lambda";
        parts.push(this.#name(nameFor(step, filling) as string, isVariable, state as State));
        state = state?.name;
        continue;
      }
      const next = steps[index + 1];
      const word = isWord(next) ? syntax.keyOf(next) : undefined;
      let operand = filling.operand as Written;
      const looksLikeBlock = form.role === "lambda" && !syntax.declaresLambda && operand.first === "{";
      if (
        state ? looksLikeBlock || isLostAt(state, form, word, operand) : isLostBefore(form, word as string, operand)
      ) {
        parts.push(formWord(syntax, "(", true), filling.part as Piece | number, formWord(syntax, ")", false));
        operand = { parts: [], first: "(" };
      } else parts.push(filling.part as Piece | number);
      const edge: Edge | undefined = state?.operand;
      if (!edge) first = operand.first;
      if (!edge || edge.isLast) exposes = union(exposes, operand.exposes);
      if (edge) last = { slot: edge, operand };
      state = edge?.next;
    }
    const awaits = union([...(state as State).words.keys()], last?.operand.awaits);
    return { parts, form, first, exposes, awaits, open: last && looser(last.slot, last.operand.open) };
  }

  #name(name: string, isVariable: boolean, state: State): Piece {
    const words = nameWords(this.#syntax, name, isVariable ? "variable" : "member");
    // Where the form could also go on with a word, that word is no name.
    const unlike = words.filter(({ text }) => !state.words.has(this.#syntax.keyOf(text)));
    return this.#best(unlike) ?? (this.isStrict ? wordOf("", () => false, (words[0] as Word).what) : name);
  }
}
