import {
  _left,
  _right,
  _value,
  call,
  divides,
  type Expr,
  lit,
  makeExpr,
  minus,
  multiplies,
  or_,
  plus,
  rec,
  type Self,
  terminal,
  when,
} from "espalier";

const TAGS = ["plus", "minus", "multiplies", "divides"];

/** An arithmetic tree of a random shape. */
export function randomTree(leaves: number, random: () => number): Expr {
  if (leaves === 1) return lit(1 + Math.floor(random() * 9));
  const onLeft = 1 + Math.floor(random() * (leaves - 1));
  const tag = TAGS[Math.floor(random() * TAGS.length)] ?? "plus";
  return makeExpr(tag, randomTree(onLeft, random), randomTree(leaves - onLeft, random));
}

/** A full tree with one operator for each level. Its shape is so regular that code by hand is at its fastest. */
export function balancedTree(height: number, random: () => number): Expr {
  if (height === 0) return lit(1 + random());
  const tag = TAGS[height % TAGS.length] ?? "plus";
  return makeExpr(tag, balancedTree(height - 1, random), balancedTree(height - 1, random));
}

export const Arithmetic = rec((self) =>
  or_(terminal(Number), plus(self, self), minus(self, self), multiplies(self, self), divides(self, self)),
);

export const Value = rec((self: Self<number>) => {
  const [left, right] = [call(self, _left), call(self, _right)];
  return or_(
    when(terminal(Number), _value),
    when(
      plus(self, self),
      call((a, b) => a + b, left, right),
    ),
    when(
      minus(self, self),
      call((a, b) => a - b, left, right),
    ),
    when(
      multiplies(self, self),
      call((a, b) => a * b, left, right),
    ),
    when(
      divides(self, self),
      call((a, b) => a / b, left, right),
    ),
  );
});
