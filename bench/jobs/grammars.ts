import { type Expr, matches } from "espalier";
import { race, seeded } from "../harness.js";
import { Arithmetic, randomTree, Value } from "../trees.js";

function checkByHand(e: Expr): boolean {
  switch (e.tag) {
    case "terminal":
      return typeof e.value === "number";
    case "plus":
    case "minus":
    case "multiplies":
    case "divides":
      return checkByHand(e.children[0] as Expr) && checkByHand(e.children[1] as Expr);
    default:
      return false;
  }
}

function valueByHand(e: Expr): number {
  if (e.tag === "terminal") return e.value as number;
  const a = valueByHand(e.children[0] as Expr);
  const b = valueByHand(e.children[1] as Expr);
  return e.tag === "plus" ? a + b : e.tag === "minus" ? a - b : e.tag === "multiplies" ? a * b : a / b;
}

for (const [leaves, count] of [
  [13, 2000],
  [500, 50],
] as const) {
  const inputs = (): Expr[] => {
    const random = seeded(2);
    return Array.from({ length: count }, () => randomTree(leaves, random));
  };
  race<Expr>({
    title: `matching new trees of ${2 * leaves - 1} nodes`,
    inputs,
    fresh: true,
    contenders: { "by hand": checkByHand, matches: (e) => matches(e, Arithmetic) },
    ratios: [["matches", "by hand", 6]],
  });
  race<Expr>({
    title: `transforming new trees of ${2 * leaves - 1} nodes`,
    inputs,
    fresh: true,
    contenders: { "by hand": valueByHand, "a grammar": Value },
    ratios: [["a grammar", "by hand", 15]],
  });
}
