import {
  _,
  _expr,
  call,
  type Expr,
  naryExpr,
  nullaryExpr,
  or_,
  pack,
  rec,
  type Self,
  type Span,
  spanOf,
  vararg,
  walk,
  when,
} from "espalier";

/** A tree as plain data, which a worker can send. */
export interface Outline {
  readonly label: string;
  readonly span: Omit<Span, "source"> | undefined;
  readonly children: readonly Outline[];
}

export const MOST_DRAWN = 150;

function outline(node: Expr, ...children: Outline[]): Outline {
  const label = children.length > 0 ? node.tag : String(node);
  const span = spanOf(node);
  return {
    label: label.length > 24 ? `${label.slice(0, 23)}…` : label,
    span: span && { start: span.start, end: span.end },
    children,
  };
}

const ToOutline = rec((self: Self<Outline>) =>
  or_(when(nullaryExpr(_, _), call(outline, _expr)), when(naryExpr(_, vararg(self)), call(outline, _expr, pack(self)))),
);

/** Nothing, for a tree that is too large to draw. */
export function outlineOf(tree: Expr): Outline | undefined {
  let count = 0;
  for (const _node of walk(tree)) if (++count > MOST_DRAWN) return undefined;
  return ToOutline(tree);
}
