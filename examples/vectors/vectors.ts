import {
  assertMatches,
  defineDomain,
  EspalierError,
  type Expr,
  type ExprIn,
  lazyFunction,
  lit,
  makeExpr,
  or_,
  type Terminal,
  variable,
} from "espalier";
import { Assignment, Elementwise, type NumberArray } from "./grammar.js";
import { kernelOf, Operands } from "./kernel.js";
import { runLoop } from "./loop.js";

const total = variable("total");

const isShared = (buffer: ArrayBufferLike): boolean => buffer[Symbol.toStringTag] === "SharedArrayBuffer";

/** Two SharedArrayBuffers may be handles to one memory, and nothing tells whether they are. */
const mayBeOneMemory = (a: ArrayBufferLike, b: ArrayBufferLike): boolean => a === b || (isShared(a) && isShared(b));

/** Whether writing `target[i]` could change an element of `source` that is read later. */
function overlaps(target: NumberArray, source: NumberArray): boolean {
  const isSamePlace = target.byteOffset === source.byteOffset && target.byteLength === source.byteLength;
  const meets =
    target.byteOffset < source.byteOffset + source.byteLength &&
    source.byteOffset < target.byteOffset + target.byteLength;
  return mayBeOneMemory(target.buffer, source.buffer) && meets && !isSamePlace;
}

function run(statement: Expr): void {
  assertMatches(statement, Assignment);
  const [{ value: target }, source] = statement.children;
  const operands = new Operands();
  const kernel = kernelOf(statement, operands);
  const { length } = operands;
  if (operands.arrays.some((array) => overlaps(target, array))) run(makeExpr(statement.tag, target, toArray(source)));
  else runLoop(kernel, operands, 0, length);
}

function prepare(e: Expr): [kernel: Expr, operands: Operands] {
  assertMatches(e, Elementwise);
  const operands = new Operands();
  return [kernelOf(e, operands), operands];
}

function toArray(e: Expr): Float64Array {
  const [kernel, operands] = prepare(e);
  const result = new Float64Array(operands.length);
  runLoop(operands.elementOf(result).assign(kernel), operands, 0, result.length);
  return result;
}

function element(e: Expr, index: number): number {
  const [kernel, operands] = prepare(e);
  if (!Number.isInteger(index) || index < 0 || index >= operands.length) {
    throw new EspalierError("INVALID_ARGUMENT", `There is no element ${index}: the length is ${operands.length}.`);
  }
  return runLoop(total.assign(kernel), operands, index, index + 1);
}

function reduce(e: Expr, combine: (total: number, element: number) => number, first: number): number {
  const [kernel, operands] = prepare(e);
  return runLoop(total.assign(operands.nameOf(combine).call(total, kernel)), operands, 0, operands.length, first);
}

const add = (a: number, b: number): number => a + b;

const Vectors = defineDomain({
  name: "Vectors",
  grammar: or_(Elementwise, Assignment),
  methods: {
    /** Carries out an assignment. */
    run(this: Expr): void {
      run(this);
    },
    toArray(this: Expr): Float64Array {
      return toArray(this);
    },
    /** Computes one element, and no other. */
    element(this: Expr, index: number): number {
      return element(this, index);
    },
    sum(this: Expr): number {
      return reduce(this, add, 0);
    },
    min(this: Expr): number {
      return reduce(this, Math.min, Infinity);
    },
    max(this: Expr): number {
      return reduce(this, Math.max, -Infinity);
    },
  },
});

/** Any expression over vectors: the type for one that is built in a loop. */
export type Vector = ExprIn<typeof Vectors>;

/** Lets an array take part in expressions. It is not copied. */
export const vector = (array: NumberArray): Terminal<NumberArray, typeof Vectors> & Vector => lit(array, Vectors);

/** For the left side of an operator, as in `scalar(1).div(v)`. */
export const scalar = (value: number): Terminal<number, typeof Vectors> & Vector => lit(value, Vectors);

// `lazyFunction` lifts any other function of numbers in the same way.
export const sqrt = lazyFunction(Math.sqrt);
export const abs = lazyFunction(Math.abs);
export const exp = lazyFunction(Math.exp);
export const log = lazyFunction(Math.log);
export const sin = lazyFunction(Math.sin);
export const cos = lazyFunction(Math.cos);
