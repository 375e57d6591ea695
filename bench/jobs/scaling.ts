// A chain of 100,000 nodes outgrows the caches and the young heap, and costs more for each node than one of 10,000.
// The loop by hand shows that step, and the chain of 400,000 shows that the cost is linear past it.

import {
  compile,
  defineDomain,
  type Expr,
  equals,
  evaluate,
  explain,
  fromJSON,
  lit,
  matches,
  or_,
  plus,
  print,
  rec,
  rewrite,
  rule,
  terminal,
  toJSON,
} from "espalier";
import { report } from "../harness.js";
import { Arithmetic, Value } from "../trees.js";

const Sums = defineDomain({ name: "Sums", grammar: Arithmetic });
/** The first alternative fails only after it has matched the whole left side. */
const Overlapping = rec((self) => or_(plus(self, terminal(String)), plus(self, self), terminal(Number)));
const dropZero = [rule("$a + 0", "$a")];

function chain(nodes: number, first: Expr = lit(1)): Expr {
  let sum = first;
  for (let at = 1; at < nodes / 2; at++) sum = sum.add(at % 10);
  return sum;
}

/** Each job prepares its input, untimed, and gives the work. */
const jobs: Record<string, (nodes: number) => () => unknown> = {
  "build in a domain": (nodes) => () => chain(nodes, lit(1, Sums)),
  ...onChain({
    "a loop by hand that lists the nodes": (e) => {
      const nodes = [e];
      for (const node of nodes) nodes.push(...node.children);
      return nodes;
    },
    matches: (e) => matches(e, Arithmetic),
    "matches, alternatives overlap": (e) => matches(e, Overlapping),
    "transform, alternatives overlap": Overlapping,
    "recursive transform": Value,
    evaluate: (e) => evaluate(e),
    "compile and call": (e) => compile(e)(),
    rewrite: (e) => rewrite(e, dropZero),
    print,
    "toJSON and fromJSON": (e) => fromJSON(toJSON(e)),
  }),
  explain: (nodes) => explain.bind(undefined, chain(nodes, lit(true)), Overlapping),
  equals: (nodes) => equals.bind(undefined, chain(nodes), chain(nodes)),
};

function onChain(works: Record<string, (e: Expr) => unknown>): typeof jobs {
  return Object.fromEntries(
    Object.entries(works).map(([name, work]) => [name, (nodes) => work.bind(undefined, chain(nodes))]),
  );
}

function bestTime(prepare: () => () => unknown, rounds: number): number {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const work = prepare();
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

const timings = Object.entries(jobs).map(([name, job]) => ({
  name,
  middle: bestTime(() => job(100_000), 5),
  small: bestTime(() => job(10_000), 15),
  large: bestTime(() => job(400_000), 3),
}));

console.log("\na chain of 100,000 nodes against one of 10,000: linear is 10, quadratic 100");
for (const { name, middle, small } of timings)
  report(name, middle / small, undefined, `${middle.toFixed(1)} ms / ${small.toFixed(1)} ms`);
console.log("\na chain of 400,000 nodes against one of 100,000: linear is 4, quadratic 16");
for (const { name, large, middle } of timings)
  report(name, large / middle, undefined, `${large.toFixed(1)} ms / ${middle.toFixed(1)} ms`);
