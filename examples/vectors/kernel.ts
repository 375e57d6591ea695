// A kernel is an expression for one element: `a + 2 * b` becomes `o0[i] + o1 * o2[i]`, with the operands set aside.

import {
  _,
  call,
  EspalierError,
  type Expr,
  naryExpr,
  or_,
  pack,
  primitive,
  rec,
  type Self,
  tagOf,
  terminal,
  unpackExpr,
  vararg,
  variable,
  when,
} from "espalier";
import { type NumberArray, Stored } from "./grammar.js";

export class Operands {
  /** Arrays, numbers and functions. The kernel calls them o0, o1 and so on. */
  readonly all: unknown[] = [];
  readonly arrays: NumberArray[] = [];
  readonly #indexes = new Map<unknown, number>();

  nameOf(operand: unknown): Expr {
    // Equal numbers keep names of their own, so that a kernel does not depend on its numbers.
    if (typeof operand === "number" || !this.#indexes.has(operand))
      this.#indexes.set(operand, this.all.push(operand) - 1);
    return variable(`o${this.#indexes.get(operand)}`);
  }

  elementOf(array: NumberArray): Expr {
    this.arrays.push(array);
    return this.nameOf(array).at(variable("i"));
  }

  /** The length that all arrays share. */
  get length(): number {
    const [length, other] = new Set(this.arrays.map((array) => array.length));
    if (length !== undefined && other === undefined) return length;
    const reason =
      length === undefined ? "The expression holds no vector." : `The vectors' lengths differ: ${length} and ${other}.`;
    throw new EspalierError("INVALID_ARGUMENT", reason);
  }
}

const ToKernel = rec((self: Self<Expr>) =>
  or_(
    when(
      Stored,
      primitive((leaf, _state, operands: Operands) => operands.elementOf(leaf.value)),
    ),
    when(
      terminal(_),
      primitive((leaf, _state, operands: Operands) => operands.nameOf(leaf.value)),
    ),
    // Passing through would keep the node in the domain of vectors, where a kernel does not belong.
    when(
      naryExpr(_, vararg(self)),
      call((tag, ...children) => unpackExpr(tag, children), tagOf, pack(self)),
    ),
  ),
);

export const kernelOf = (e: Expr, operands: Operands): Expr => ToKernel(e, undefined, operands);
