import { refuse } from "../arguments.js";
import { isForeignTree, OURS } from "../copies.js";
import { CUSTOM_LEAF } from "../operators/operator.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";

/**
 * Where a node stands in the text that it was parsed from.
 *
 * @group Text
 * @example
 * spanOf(right(parse("1 + 23"))); // => { source: "1 + 23", start: 4, end: 6 }
 */
export interface Span {
  /** The whole text. */
  readonly source: string;
  /** The offset of the node's first character. */
  readonly start: number;
  /** The offset just after its last character. */
  readonly end: number;
}

/** Walks recurse freely through trees up to this height, and pause above it. */
const SHALLOW = 48;
const COUNT_LIMIT = 2 ** 30 - 1;

export const NO_CHILDREN: readonly Expr[] = /* @__PURE__ */ Object.freeze([]);

/** The one run-time class of nodes. Its private fields stay writable when it is frozen, and out of users' sight. */
export class Node {
  declare readonly tag: string;
  declare readonly children: readonly Expr[];
  declare readonly value: unknown;
  declare readonly domain: Domain;
  readonly #code: number;
  readonly #height: number;
  readonly #size: number;
  readonly #span: Span | undefined;
  // A frozen array is slow to read, so the children that most nodes have are here too.
  readonly #first: Expr | undefined;
  readonly #second: Expr | undefined;
  #session = 0;
  #verdicts = 0;

  constructor(tag: string, code: number, children: readonly Expr[], value: unknown, domain: Domain, span?: Span) {
    let height = 0;
    let size = 1;
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Expr & Node;
      if (child.#height >= height) height = child.#height + 1;
      size += child.#size;
      if (index === 0) this.#first = child;
      else if (index === 1) this.#second = child;
    }
    this.tag = tag;
    this.children = children;
    this.value = value;
    this.domain = domain;
    this.#code = code;
    this.#height = height;
    this.#size = Math.min(size, COUNT_LIMIT);
    this.#span = span;
  }

  get [OURS](): true {
    return true;
  }

  static readonly access = {
    codeOf: (node: Expr): number => (node as Expr & Node).#code,
    isDeep: (node: Expr): boolean => (node as Expr & Node).#height > SHALLOW,
    /** The number of nodes with sharing expanded. It stops counting near a billion. */
    sizeOf: (node: Expr): number => (node as Expr & Node).#size,
    placeOf: (node: Expr): Span | undefined => (node as Expr & Node).#span,
    childAt: (node: Expr, index: number): Expr | undefined =>
      index === 0 ? (node as Expr & Node).#first : index === 1 ? (node as Expr & Node).#second : node.children[index],
    // The matcher keeps its verdicts on the node, where they die with it.
    stampOf: (node: Expr): number => (node as Expr & Node).#session,
    verdictsOf: (node: Expr): number => (node as Expr & Node).#verdicts,
    stamp(node: Expr, session: number, verdicts: number): void {
      (node as Expr & Node).#session = session;
      (node as Expr & Node).#verdicts = verdicts;
    },
  };
}

export const { codeOf, isDeep, sizeOf, placeOf, childAt, stampOf, verdictsOf, stamp } = Node.access;

export const isLeafNode = (node: Expr): boolean => codeOf(node) <= CUSTOM_LEAF;

/**
 * Whether a value is an expression.
 *
 * @param candidate Any value.
 * @group Expressions
 * @example
 * isExpr(lit(1)); // => true
 * isExpr(1); // => false
 */
export const isExpr = (candidate: unknown): candidate is Expr => candidate instanceof Node;

export function checkExpr(user: string, candidate: unknown): asserts candidate is Expr {
  if (isExpr(candidate)) return;
  refuse(user, "an expression (wrap a value with lit, or read text with parse)", candidate, "NOT_AN_EXPRESSION");
}

/** For where a value may be a tree or anything else, and another copy's tree would pass for anything else. */
export function checkNotForeign(user: string, value: unknown): void {
  if (isForeignTree(value)) refuse(user, "an expression or a plain value", value, "NOT_AN_EXPRESSION");
}
