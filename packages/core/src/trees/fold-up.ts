import type { Expr } from "../types/expr.js";

/**
 * Combines a graph from its leaves up, left to right, on no stack. What is shared is combined once.
 * The graph must have no cycle, or `partsOf` must throw on one.
 */
export function foldGraph<T, R>(
  root: T,
  partsOf: (item: T) => readonly T[],
  combine: (item: T, parts: R[]) => R,
  done: { has(item: T): boolean; get(item: T): R | undefined; set(item: T, result: R): unknown } = new Map(),
): R {
  const open = done.has(root) ? [] : [{ item: root, parts: partsOf(root), next: 0 }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (top.next < top.parts.length) {
      const item = top.parts[top.next++] as T;
      if (!done.has(item)) open.push({ item, parts: partsOf(item), next: 0 });
    } else {
      const results = top.parts.map((part) => done.get(part) as R);
      done.set(top.item, combine(top.item, results));
      open.pop();
    }
  }
  return done.get(root) as R;
}

/** {@link foldGraph} over a tree's distinct nodes. */
export const foldUp = <R>(root: Expr, combine: (node: Expr, children: R[]) => R): R =>
  foldGraph(root, (node) => node.children, combine);

/** The child indexes that lead from `root` to a node within it. */
export function pathTo(root: Expr, target: Expr): number[] {
  const holds = new Map<Expr, boolean>();
  foldGraph(
    root,
    (node) => node.children,
    (node, found) => node === target || found.includes(true),
    holds,
  );
  const path: number[] = [];
  for (let node = root; node !== target; node = node.children[path.at(-1) as number] as Expr) {
    path.push(node.children.findIndex((child) => holds.get(child)));
  }
  return path;
}
