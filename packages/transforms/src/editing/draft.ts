// immer drafts plain data, so a tree is mirrored as plain data, and what comes back is built into nodes.

import { defaultDomain, type Expr, isExpr } from "@espalier/core";
import {
  buildLeaf,
  buildNode,
  checkNotForeign,
  describe,
  describesLeaf,
  fail,
  foldGraph,
  foldUp,
  hasChildren,
  isLeafNode,
  isObject,
  operators,
  placeOf,
} from "@espalier/core/internal";

/**
 * A node that can be changed, within {@link edit}. A child may be set to a draft or to an expression.
 *
 * @group Editing
 * @example
 * const swap = (draft: ExprDraft): void => void draft.children.reverse();
 * print(edit(parse("a - b"), swap)); // => "b - a"
 */
export interface ExprDraft {
  /** The node's tag. */
  tag: string;
  /** A leaf's value. Changing a plain object or an array through it changes a copy. */
  value: unknown;
  /** The node's children. */
  get children(): DraftChildren;
  set children(children: readonly Part[]);
}

type Part = ExprDraft | Expr | { tag: string; value?: unknown; children?: readonly Part[] };

/** An array that gives drafts, and takes expressions too. */
interface DraftChildren extends Array<ExprDraft> {
  get 0(): ExprDraft;
  set 0(child: Part);
  get 1(): ExprDraft;
  set 1(child: Part);
  get 2(): ExprDraft;
  set 2(child: Part);
  push(...children: Part[]): number;
  unshift(...children: Part[]): number;
  splice(start: number, count?: number, ...children: Part[]): ExprDraft[];
}

const SOURCE = Symbol("source");

interface Mirror {
  tag?: unknown;
  value?: unknown;
  children?: unknown;
  [SOURCE]?: Expr;
}

export const isMirror = (item: object): boolean => SOURCE in item;

/** One node, or its mirror, as plain data whose children can be replaced. */
export function copyOf(item: unknown): Mirror & { children: unknown[] } {
  const { tag, value, children, [SOURCE]: source } = item as Mirror & { children: unknown[] };
  return { tag, value, children: [...children], [SOURCE]: source ?? (item as Expr) };
}

/** A tag of your own with no children is a leaf, but for a node that was made as an operation with none. */
const staysOperation = (source: Expr | undefined, tag: string, value: unknown): boolean =>
  source !== undefined &&
  !isLeafNode(source) &&
  describesLeaf(source.tag, source.children) &&
  tag !== "terminal" &&
  value === undefined;

export class Drafting {
  /** For each node that was built again, the node that it was a draft of. */
  readonly origins = new Map<Expr, Expr>();
  /** The node for each item of plain data. It starts with the untouched ones. */
  readonly #nodes = new Map<unknown, unknown>();

  mirror(root: Expr): object {
    return foldUp<Mirror>(root, (node, children) => {
      const mirror = { tag: node.tag, value: node.value, children, [SOURCE]: node };
      this.#nodes.set(mirror, node);
      return mirror;
    });
  }

  /** An expression, or a plain value for its parent to wrap. `check` sees each finished tree that was put in. */
  build(edited: unknown, check?: (given: Expr) => void): unknown {
    const entered = new Set<unknown>();
    const partsOf = (item: unknown): readonly unknown[] => {
      checkNotForeign("An edit", item);
      if (isExpr(item)) check?.(item);
      if (!isObject(item) || isExpr(item)) return [];
      if (entered.has(item))
        fail(
          "INVALID_EDIT",
          "The edit makes a node contain itself. To wrap a node, put { tag, children: [node] } in its place.",
        );
      entered.add(item);
      const { tag, children = [] } = item;
      if (typeof tag === "string" && Array.isArray(children)) return Array.from(children);
      return fail(
        "INVALID_EDIT",
        `${describe(item)} is no node: it needs a tag and an array of children. Wrap a value with lit.`,
      );
    };
    return foldGraph(edited, partsOf, (item, children) => this.#combine(item, children), this.#nodes);
  }

  #combine(item: unknown, children: unknown[]): unknown {
    if (item === undefined) fail("INVALID_EDIT", "The edit leaves a child undefined. Remove a child with splice.");
    if (!isObject(item) || isExpr(item)) return item;
    const { tag, value, [SOURCE]: source } = item as Mirror as Mirror & { tag: string };
    const isLeaf = children.length === 0 && !operators.has(tag) && !staysOperation(source, tag, value);
    if (source?.tag === tag && Object.is(source.value, value) && hasChildren(source, children)) return source;
    // A leaf that is turned into an operator may keep its old value, but a new one would be lost.
    if (!isLeaf && value !== undefined && !(source && isLeafNode(source) && Object.is(source.value, value))) {
      fail("INVALID_EDIT", `A ${tag} node cannot hold the value ${describe(value)}. Replace the node with lit(value).`);
    }
    const domain = source?.domain ?? defaultDomain;
    const span = source && placeOf(source);
    const node = isLeaf ? buildLeaf(tag, value, domain, span) : buildNode(tag, children, domain, span);
    if (source) this.origins.set(node, source);
    return node;
  }
}
