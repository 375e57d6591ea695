import { placeOf, type Span } from "../nodes/node.js";
import type { Expr } from "../types/expr.js";
import { printUpTo, writerOf } from "./writer.js";

/** How many characters are shown of the place itself, and on each side of it. */
const WIDTH = 60;
const LINE_BREAK = /[\n\r\u2028\u2029]/;

/** Control and format characters could move the cursor, or reorder the line. */
const visible = (text: string): string => text.replace(/[\p{Cc}\p{Cf}]/gu, " ");
const widthOf = (text: string): number => [...text.replace(/\p{M}/gu, "")].length;

/** Two lines: the span's own line, cut to fit, and carets under the span. */
export function underline({ source, start, end }: Span): string {
  const lead = source
    .slice(Math.max(0, start - WIDTH - 1), start)
    .split(LINE_BREAK)
    .at(-1) as string;
  const length = Math.min(end - start, WIDTH);
  const rest = source.slice(start, start + length + WIDTH + 1).split(LINE_BREAK)[0] as string;
  const before = visible(lead.length > WIDTH ? `…${lead.slice(1)}` : lead);
  const after = visible(rest.length > length + WIDTH ? `${rest.slice(0, -1)}…` : rest);
  return `${before}${after}\n${" ".repeat(widthOf(before))}${"^".repeat(widthOf(after.slice(0, length)) || 1)}`;
}

/**
 * Where the node at the end of `path` stands: in the text that the tree was parsed from, or else in as much of the
 * printed tree as a message has room for.
 */
export function locate(root: Expr, path: readonly number[]): Span {
  const line = [root];
  for (const index of path) line.push((line.at(-1) as Expr).children[index] as Expr);
  const target = line.pop() as Expr;
  const span = placeOf(target);
  if (span && span.source === placeOf(root)?.source) return span;

  const writer = writerOf(root.domain);
  const middle = printUpTo(target, WIDTH, writer);
  let before = "";
  let after = "";
  for (let parent = line.pop(); parent; parent = line.pop()) {
    const { children } = parent;
    const text = (piece: string | number): string =>
      typeof piece === "string" ? piece : printUpTo(children[piece] as Expr, WIDTH, writer);
    const layout = writer.layoutOf(parent);
    const at = layout.indexOf(path[line.length] as number);
    // A member's name is part of its parent's text, so the parent stands for it.
    if (at < 0) return locate(root, path.slice(0, line.length));
    for (let index = at - 1; index >= 0 && before.length <= WIDTH; index--) before = text(layout[index] ?? "") + before;
    for (let index = at + 1; index < layout.length && after.length <= WIDTH; index++)
      after += text(layout[index] ?? "");
  }
  return { source: before + middle + after, start: before.length, end: before.length + middle.length };
}
