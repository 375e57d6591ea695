import {
  assign,
  divides,
  dividesAssign,
  function_,
  minus,
  minusAssign,
  multiplies,
  multipliesAssign,
  named,
  negate,
  or_,
  plus,
  plusAssign,
  power,
  rec,
  terminal,
  vararg,
} from "espalier";

export type NumberArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Int16Array
  | Int8Array
  | Uint32Array
  | Uint16Array
  | Uint8Array
  | Uint8ClampedArray;

export const Stored = named(
  "a typed array",
  or_(
    terminal(Float64Array),
    terminal(Float32Array),
    terminal(Int32Array),
    terminal(Int16Array),
    terminal(Int8Array),
    terminal(Uint32Array),
    terminal(Uint16Array),
    terminal(Uint8Array),
    terminal(Uint8ClampedArray),
  ),
);

/** Arithmetic, element by element. A number stands for itself at every index. */
export const Elementwise = rec((self) =>
  or_(
    Stored,
    named("a number", terminal(Number)),
    plus(self, self),
    minus(self, self),
    multiplies(self, self),
    divides(self, self),
    power(self, self),
    negate(self),
    function_(terminal(Function), vararg(self)),
  ),
);

export const Assignment = or_(
  assign(Stored, Elementwise),
  plusAssign(Stored, Elementwise),
  minusAssign(Stored, Elementwise),
  multipliesAssign(Stored, Elementwise),
  dividesAssign(Stored, Elementwise),
);
