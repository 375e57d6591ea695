// A replacement that is text or a tree. It is built afresh for each match, as builder calls would build it.

import { type Expr, isExpr, ParameterList, Placeholder } from "@espalier/core";
import {
  buildLeaf,
  buildNode,
  foldGraph,
  foldUp,
  freeNamesIn,
  isLeafNode,
  listOf,
  namesBoundBy,
  placed,
  placeOf,
  renameFree,
  takeFreshName,
  variableName,
  withParameters,
  wrap,
} from "@espalier/core/internal";
import type { Reject } from "./pattern.js";
import { type Bound, isHidden, nameCaptures, operandCapture, parameterCapture, restCapture, slotsIn } from "./slots.js";

/** The captures that a pattern offers to its replacement. */
export interface Offered {
  readonly single: ReadonlySet<string>;
  readonly rests: ReadonlySet<string>;
  /** Whether `.$k` is a capture, and not a member of that very name. */
  readonly isMember: (name: string) => boolean;
}

export class Template {
  readonly #members: string[];
  readonly #parameters: string[][];

  constructor(
    private readonly tree: Expr,
    private readonly offered: Offered,
    private readonly reject: Reject,
  ) {
    const { operands, rests, members, parameters } = slotsIn(tree);
    this.#members = [...members].filter(offered.isMember);
    this.#parameters = parameters;
    const written = (single: Iterable<string>, lists: Iterable<string>): string[] => [
      ...[...single].filter((name) => !isHidden(name)).map((name) => `$${name}`),
      ...[...lists].map((name) => `...$${name}`),
    ];
    const known = written(offered.single, offered.rests);
    const used = written([...operands, ...this.#members, ...parameters.flat()], rests);
    const stray = used.find((each) => !known.includes(each));
    if (stray) reject(`uses ${stray}, but its pattern captures ${listOf(known, "and") || "nothing"}`);
    const checkNotSpread = (part: Expr): unknown =>
      restCapture(part) !== undefined && reject(`spreads ${part.value} where there are no operands`);
    checkNotSpread(tree);
    foldUp(tree, (node) => namesBoundBy(node) && checkNotSpread(node.children[1] as Expr));
  }

  /** The free variables that it brings in. */
  get mentions(): string[] {
    return freeNamesIn(this.tree).filter((name) => !/^(\.\.\.)?\$./s.test(name));
  }

  /** The replacement for `matched`, or `undefined` where a capture is not the name or the variable that it must be. */
  fill(bound: Bound, matched: Expr): Expr | undefined {
    for (const name of this.#members) {
      const { tag, value } = this.#lookUp(bound, name) as Expr;
      if (tag !== "terminal" || typeof value !== "string") return undefined;
    }
    for (const captures of this.#parameters) {
      const names = new Set(captures.map((name) => variableName((this.#lookUp(bound, name) as Expr).value)));
      if (names.has(undefined) || names.size < captures.length) return undefined;
    }
    const built = this.#build(this.tree, bound, matched);
    return isExpr(built) ? built : wrap(built, matched.domain, placeOf(matched));
  }

  #lookUp(bound: Bound, name: string): Expr | readonly Expr[] {
    return bound[name] ?? this.reject(`uses $${name}, which this match did not bind`);
  }

  /** A tree, or a plain value. Literals stay plain, so that the domain of what is filled in wraps them. */
  #build(tree: Expr, bound: Bound, matched: Expr): unknown {
    const combine = (node: Expr, parts: unknown[]): unknown => {
      if (isLeafNode(node)) return this.#buildLeaf(node, bound, matched);
      if (namesBoundBy(node)) return this.#buildLambda(node, bound, matched);
      for (const [index, name] of this.#members.length > 0 ? nameCaptures(node) : []) {
        if (this.offered.isMember(name)) parts[index] = this.#lookUp(bound, name);
      }
      const isSpread = (index: number): boolean => restCapture(node.children[index] as Expr) !== undefined;
      const operands =
        this.offered.rests.size > 0 ? parts.flatMap((part, at) => (isSpread(at) ? part : [part])) : parts;
      return buildFor(matched, node.tag, operands);
    };
    return foldGraph(tree, (node) => (namesBoundBy(node) ? [] : node.children), combine);
  }

  #buildLeaf(leaf: Expr, bound: Bound, matched: Expr): unknown {
    const capture = operandCapture(leaf) ?? restCapture(leaf);
    if (capture !== undefined) return this.#lookUp(bound, capture);
    const span = placeOf(matched);
    if (leaf.tag !== "terminal") return placeOf(leaf) === span ? leaf : placed(leaf, span);
    return leaf.value instanceof Placeholder ? buildLeaf(leaf.tag, leaf.value, matched.domain, span) : leaf.value;
  }

  /**
   * The template's own parameters bind only the template's own variables, and a captured one binds only variables in
   * the captures. Where a name would cross from one side to the other, its parameter is renamed.
   */
  #buildLambda(lambda: Expr, bound: Bound, matched: Expr): Expr {
    const { operands, rests, parameters } = slotsIn(lambda);
    const used = [...new Set([...operands, ...rests, ...parameters.flat()])];
    const inCaptures = new Set(used.flatMap((name) => this.#lookUp(bound, name)).flatMap(freeNamesIn));
    const inTemplate = freeNamesIn(lambda);
    const written = namesBoundBy(lambda) as readonly string[];
    const taken = new Set([...inCaptures, ...inTemplate, ...written]);

    const own = written.map((name) =>
      parameterCapture(name) === undefined && inCaptures.has(name) ? takeFreshName(name, taken) : name,
    );
    const moved = new Map<string, string>();
    const names = own.map((parameter) => {
      const capture = parameterCapture(parameter);
      if (capture === undefined) return parameter;
      const name = variableName((bound[capture] as Expr).value) as string;
      if (inTemplate.includes(name)) moved.set(name, takeFreshName(name, taken));
      return moved.get(name) ?? name;
    });

    const inner: Bound = Object.assign(Object.create(null), bound);
    for (const name of used) {
      const captured = this.#lookUp(bound, name);
      inner[name] = isExpr(captured) ? renameFree(captured, moved) : captured.map((each) => renameFree(each, moved));
    }
    const body = this.#build(withParameters(lambda, own).children[1] as Expr, inner, matched);
    return buildFor(matched, "lambda", [new ParameterList(names), body]);
  }
}

/** A new node in the domain of `matched`. It and its new leaves stand at the place of `matched`. */
function buildFor(matched: Expr, tag: string, operands: unknown[]): Expr {
  const span = placeOf(matched);
  return buildNode(tag, operands, matched.domain, span, undefined, span && operands.map(() => matched));
}
