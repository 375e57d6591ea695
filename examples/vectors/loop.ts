// Runs a kernel for each index. Each kernel gets a loop of its own, which the engine optimises as if written by hand.

import { compile, type Expr, print } from "espalier";
import type { Operands } from "./kernel.js";

/** Gives the last value of `total`, which a kernel may update. */
type Loop = (from: number, to: number, total: number, operands: readonly unknown[]) => number;

const LOOPS_KEPT = 256;
const loops = new Map<string, Loop>();

/** The printed kernel holds only operators and names made here. No operand's text reaches it. */
function generated(source: string, names: readonly string[]): Loop {
  const make = new Function(`return (from, to, total, [${names}]) => {
    for (let i = from; i < to; i++) ${source};
    return total;
  }`);
  return make();
}

function interpreted(kernel: Expr, names: readonly string[]): Loop {
  const step = compile(kernel, undefined, { codegen: false });
  return (from, to, total, operands) => {
    const scope = { ...Object.fromEntries(names.map((name, at) => [name, operands[at]])), i: from, total };
    for (; scope.i < to; scope.i++) step(scope);
    return scope.total;
  };
}

function loopFor(kernel: Expr, operands: readonly unknown[]): Loop {
  const source = print(kernel);
  // A loop stays fast only while it sees one type of array, and one function, in each place.
  const types = operands.map((operand) => (typeof operand === "function" ? operand.name : operand?.constructor.name));
  const key = `${source} ${types}`;
  let loop = loops.get(key);
  if (loop) return loop;
  const names = operands.map((_, at) => `o${at}`);
  try {
    loop = generated(source, names);
  } catch {
    // Generated code is forbidden here, or the kernel nests too deep for the engine's parser.
    loop = interpreted(kernel, names);
  }
  if (loops.size === LOOPS_KEPT) loops.clear();
  loops.set(key, loop);
  return loop;
}

export const runLoop = (kernel: Expr, { all }: Operands, from: number, to: number, total = 0): number =>
  loopFor(kernel, all)(from, to, total, all);
