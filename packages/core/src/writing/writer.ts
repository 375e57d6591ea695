import { rulesOf } from "../domains/domain.js";
import { clip } from "../show-value.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { type Layout, layoutOf } from "./layout.js";

/** Writes trees in one syntax. It may remember what it has laid out, so each piece of work makes its own. */
export interface Writer {
  layoutOf(node: Expr): Layout;
  /** The text, which may stop anywhere after `limit` characters. */
  textOf(root: Expr, limit: number): string;
}

/** A tree's pieces of text in order, until they pass `limit` characters. A number among a node's parts is a child. */
export function piecesOf<Piece extends { readonly length: number }>(
  root: Expr,
  limit: number,
  partsOf: (node: Expr) => readonly (Piece | number)[],
): Piece[] {
  const pieces: Piece[] = [];
  const open = [{ node: root, parts: partsOf(root), next: 0 }];
  for (let length = 0, top = open.at(-1); top && length <= limit; top = open.at(-1)) {
    const part = top.parts[top.next++];
    if (part === undefined) open.pop();
    else if (typeof part === "number") {
      const node = top.node.children[part] as Expr;
      open.push({ node, parts: partsOf(node), next: 0 });
    } else {
      pieces.push(part);
      length += part.length;
    }
  }
  return pieces;
}

/** A writer for messages. It refuses no tree. */
export function writerOf(domain: Domain): Writer {
  const partsOf = (node: Expr): Layout => layoutOf(node, domain);
  return (
    rulesOf(domain).writer?.() ?? {
      layoutOf: partsOf,
      textOf: (root, limit) => piecesOf(root, limit, partsOf).join(""),
    }
  );
}

/** The text for a message, cut short with `…` after `limit` characters. */
export const printUpTo = (root: Expr, limit: number, writer: Writer = writerOf(root.domain)): string =>
  clip(writer.textOf(root, limit), limit);
