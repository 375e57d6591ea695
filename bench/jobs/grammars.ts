import { type Expr, matches } from "espalier";
import { race, seeded } from "../harness.js";
import { Arithmetic, balancedTree, randomTree, Value } from "../trees.js";

/** A node as a program without the library would have it: an object literal that is not frozen. */
interface Plain {
  readonly tag: string;
  readonly children: readonly Plain[];
  readonly value: unknown;
}

const toPlain = ({ tag, children, value }: Expr): Plain => ({ tag, children: [...children].map(toPlain), value });

// Each function by hand is here twice, so that the engine sees one kind of node in each.

function checkNodes(e: Expr): boolean {
  switch (e.tag) {
    case "terminal":
      return typeof e.value === "number";
    case "plus":
    case "minus":
    case "multiplies":
    case "divides":
      return checkNodes(e.children[0] as Expr) && checkNodes(e.children[1] as Expr);
    default:
      return false;
  }
}

function checkPlain(e: Plain): boolean {
  switch (e.tag) {
    case "terminal":
      return typeof e.value === "number";
    case "plus":
    case "minus":
    case "multiplies":
    case "divides":
      return checkPlain(e.children[0] as Plain) && checkPlain(e.children[1] as Plain);
    default:
      return false;
  }
}

function valueOfNodes(e: Expr): number {
  if (e.tag === "terminal") return e.value as number;
  const a = valueOfNodes(e.children[0] as Expr);
  const b = valueOfNodes(e.children[1] as Expr);
  return e.tag === "plus" ? a + b : e.tag === "minus" ? a - b : e.tag === "multiplies" ? a * b : a / b;
}

function valueOfPlain(e: Plain): number {
  if (e.tag === "terminal") return e.value as number;
  const a = valueOfPlain(e.children[0] as Plain);
  const b = valueOfPlain(e.children[1] as Plain);
  return e.tag === "plus" ? a + b : e.tag === "minus" ? a - b : e.tag === "multiplies" ? a * b : a / b;
}

type Shape = [title: string, count: number, make: (random: () => number) => Expr];

const SHAPES: Shape[] = [
  ["random trees of 25 nodes", 2000, (random) => randomTree(13, random)],
  ["random trees of 999 nodes", 50, (random) => randomTree(500, random)],
  ["a balanced tree of 4,095 nodes", 1, (random) => balancedTree(11, random)],
];

for (const [shape, count, make] of SHAPES) {
  const inputs = (): { nodes: Expr; plain: Plain }[] => {
    const random = seeded(2);
    const trees = Array.from({ length: count }, () => make(random));
    return trees.map((nodes) => ({ nodes, plain: toPlain(nodes) }));
  };
  // One tree is run again and again, and stays in the processor's cache. No verdict outlasts a call.
  const fresh = count > 1;
  race({
    title: `matching ${shape}`,
    inputs,
    fresh,
    contenders: {
      "by hand on the same nodes": ({ nodes }) => checkNodes(nodes),
      "by hand on plain objects": ({ plain }) => checkPlain(plain),
      matches: ({ nodes }) => matches(nodes, Arithmetic),
    },
    ratios: [
      ["matches", "by hand on the same nodes", 3],
      ["matches", "by hand on plain objects"],
    ],
  });
  race({
    title: `transforming ${shape}`,
    inputs,
    fresh,
    contenders: {
      "by hand on the same nodes": ({ nodes }) => valueOfNodes(nodes),
      "by hand on plain objects": ({ plain }) => valueOfPlain(plain),
      "a grammar": ({ nodes }) => Value(nodes),
    },
    ratios: [
      ["a grammar", "by hand on the same nodes", 6],
      ["a grammar", "by hand on plain objects"],
    ],
  });
}
