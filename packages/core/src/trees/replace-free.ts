// Replacing free variables, so that no lambda captures what is brought in. To put `x` for `n` in `x => x > n`, the
// walk comes to the lambda, sees that `x` would arrive under it, and goes on in a scope where the bound `x` is `x1`.

import { hasChildren, restoreNode, withChildren, withValue } from "../nodes/construct.js";
import { asExpr } from "../nodes/leaves.js";
import { isDeep, isExpr, isLeafNode, placeOf } from "../nodes/node.js";
import { ParameterList } from "../parameter-list.js";
import { Placeholder, variableName } from "../placeholder.js";
import { andThen, collect, type Pending, pause, settle } from "../trampoline.js";
import type { Expr } from "../types/expr.js";
import { foldGraph } from "./fold-up.js";
import { freeVariablesIn, namesBoundBy } from "./scope.js";

/** For each bound name that is renamed, or that hides one which is replaced, what it is called in the result. */
type Names = ReadonlyMap<string, string>;

/** Places with the same names share a scope, so a shared subtree is walked once for them all. */
interface Scope {
  readonly names: Names;
  readonly done: Map<Expr, unknown>;
}

/** Gives the node to use, for one that a renaming has copied. */
export type OnRenamed = (node: Expr, copy: Expr) => Expr;

export const freeNamesIn = (tree: unknown): string[] =>
  isExpr(tree) ? freeVariablesIn(tree).map((leaf) => variableName(leaf.value) as string) : [];

/** `x1`, `x2` or the like for `x`: the first that is not taken. It is taken from then on. */
export function takeFreshName(name: string, taken: Set<string>): string {
  const stem = name.replace(/(?<=\D)\d{1,9}$/, "");
  let count = 1;
  while (taken.has(stem + count)) count++;
  taken.add(stem + count);
  return stem + count;
}

/** A renamed tree is the same tree to its domain, so no hook runs again. */
const copyOf = (node: Expr, children: Expr[]): Expr => restoreNode(node.tag, children, node.domain, placeOf(node));

class Replacer {
  readonly #top: Scope;
  readonly #scopes = new Map<string, Scope>();
  readonly #replacements = new Map<Expr, unknown>();
  /** The copies that differ from their originals in names alone. */
  readonly #renamed = new Set<unknown>();
  readonly #broughtBelow = new Map<Expr, readonly string[]>();
  #brought: Map<unknown, readonly string[]> | undefined;

  constructor(
    private readonly root: Expr,
    names: Names,
    private readonly replace?: (leaf: Expr) => unknown,
    private readonly onRenamed?: OnRenamed,
  ) {
    this.#top = { names, done: new Map() };
  }

  run(): unknown {
    return settle(this.#visit(this.root, this.#top));
  }

  #visit = (node: Expr, scope: Scope): Pending<unknown> => {
    if (scope.done.has(node)) return scope.done.get(node);
    const remember = (result: unknown): unknown => scope.done.set(node, result).get(node);
    if (isLeafNode(node)) return remember(this.#leaf(node, scope));
    const [list, inner] = namesBoundBy(node) ? this.#enter(node, scope) : [undefined, scope];
    if (!this.replace && inner.names.size === 0) return remember(node);
    const children = collect<unknown>(node.children.length, (index) => {
      const child = node.children[index] as Expr;
      if (list && index === 0) return list;
      return isDeep(child) ? pause(this.#visit, child, inner) : this.#visit(child, inner);
    });
    return andThen(children, (results) => remember(this.#rebuild(node, results)));
  };

  #leaf(leaf: Expr, scope: Scope): unknown {
    const name = variableName(leaf.value);
    if (name === undefined) return this.#replacementOf(leaf);
    const newName = scope.names.get(name);
    if (newName === undefined) return scope === this.#top || this.#broughtBy(name) ? this.#replacementOf(leaf) : leaf;
    if (newName === name) return leaf;
    return this.#noteRenamed(leaf, withValue(leaf, new Placeholder((leaf.value as Placeholder).index, newName)));
  }

  #rebuild(node: Expr, children: unknown[]): Expr {
    if (hasChildren(node, children)) return node;
    const isRenaming = children.every((child, index) => child === node.children[index] || this.#renamed.has(child));
    return isRenaming ? this.#noteRenamed(node, copyOf(node, children as Expr[])) : withChildren(node, children);
  }

  #noteRenamed(node: Expr, copy: Expr): Expr {
    const result = this.onRenamed?.(node, copy) ?? copy;
    this.#renamed.add(result);
    return result;
  }

  /** A lambda's list of parameters in the result, and the scope of its body. */
  #enter(lambda: Expr, outer: Scope): [list: Expr, inner: Scope] {
    const names = new Map<string, string>();
    const arriving = new Set(this.#broughtByOtherLeaves(lambda));
    for (const name of freeNamesIn(lambda)) {
      const newName = outer.names.get(name);
      if (newName !== undefined) names.set(name, newName);
      for (const each of newName === undefined ? (this.#broughtBy(name) ?? [name]) : [newName]) arriving.add(each);
    }
    const before = namesBoundBy(lambda) as readonly string[];
    const taken = new Set([...arriving, ...before]);
    const after = before.map((name) => {
      const newName = arriving.has(name) ? takeFreshName(name, taken) : name;
      if (newName !== name || this.#broughtBy(name)) names.set(name, newName);
      return newName;
    });
    const key = JSON.stringify([...names].sort());
    if (!this.#scopes.has(key)) this.#scopes.set(key, { names, done: new Map() });
    const list = lambda.children[0] as Expr;
    const isSame = after.every((name, index) => name === before[index]);
    const newList = isSame ? list : this.#noteRenamed(list, withValue(list, new ParameterList(after)));
    return [newList, this.#scopes.get(key) as Scope];
  }

  #replacementOf(leaf: Expr): unknown {
    if (!this.replace || leaf.value instanceof ParameterList) return leaf;
    if (!this.#replacements.has(leaf)) this.#replacements.set(leaf, this.replace(leaf));
    return this.#replacements.get(leaf);
  }

  /** The names that are free in what replaces a variable, or `undefined` where it stays. */
  #broughtBy(name: string): readonly string[] | undefined {
    if (!this.replace) return undefined;
    if (!this.#brought) {
      const replaced = freeVariablesIn(this.root).filter((leaf) => this.#replacementOf(leaf) !== leaf);
      this.#brought = new Map(
        replaced.map((leaf) => [variableName(leaf.value), freeNamesIn(this.#replacementOf(leaf))]),
      );
    }
    return this.#brought.get(name);
  }

  /** The names that are free in what replaces the leaves that no lambda can bind, such as `_1`. */
  #broughtByOtherLeaves(lambda: Expr): readonly string[] {
    if (!this.replace) return [];
    const combine = (node: Expr, parts: (readonly string[])[]): readonly string[] => {
      if (isLeafNode(node)) return variableName(node.value) ? [] : freeNamesIn(this.#replacementOf(node));
      const bringing = parts.filter((names) => names.length > 0);
      return bringing.length > 1 ? [...new Set(bringing.flat())] : (bringing[0] ?? []);
    };
    return foldGraph(lambda, (node) => node.children, combine, this.#broughtBelow);
  }
}

/**
 * The tree with `replace(leaf)` for each leaf but bound variables and lists of parameters. A plain value is wrapped by
 * its parent, and at the root is left as it is. A parameter is renamed only where it would capture a name.
 * `replace` must treat the variables of one name alike: replace none, or all with trees that have the same free names.
 */
export const mapFree = (tree: Expr, replace: (leaf: Expr) => unknown): unknown =>
  new Replacer(tree, new Map(), replace).run();

/** {@link mapFree}, where `undefined` leaves a leaf alone, and the result is a tree. */
export function replaceFree(tree: Expr, replace: (leaf: Expr) => unknown): Expr {
  const result = mapFree(tree, (leaf) => {
    const replacement = replace(leaf);
    return replacement === undefined ? leaf : replacement;
  });
  return asExpr(result, tree.domain);
}

/** The tree with new names for free variables. Domains and places are kept, and no hook runs. */
export const renameFree = (tree: Expr, names: Names, onRenamed?: OnRenamed): Expr =>
  new Replacer(tree, names, undefined, onRenamed).run() as Expr;

/** The same function, with other names for its parameters. None of them may be free in it. */
export function withParameters(lambda: Expr, after: readonly string[], onRenamed?: OnRenamed): Expr {
  const [list, body] = lambda.children as [Expr, Expr];
  const pairs = (namesBoundBy(lambda) as readonly string[]).map((name, at) => [name, after[at] as string] as const);
  const names = new Map(pairs.filter(([name, newName]) => name !== newName));
  if (names.size === 0) return lambda;
  return copyOf(lambda, [withValue(list, new ParameterList(after)), renameFree(body, names, onRenamed)]);
}
