// == != < <= > >=

import { type Overload, overload, type Type } from "espalier";
import {
  compareBytes,
  compareNumbers,
  compareStrings,
  equalStrings,
  equals,
  type Numeric,
} from "../values/equality.js";
import { bool, bytes, double, duration, int, string, timestamp, uint } from "../values/types.js";
import { toTimestamp } from "../values/values.js";

const numeric: readonly Type<Numeric>[] = [int, double, uint];

/** `holds` is the operator on JavaScript's numbers. */
function ordering(holds: <N extends bigint | number>(a: N, b: N) => boolean): Overload[] {
  const mixed = numeric.flatMap((first) =>
    numeric
      .filter((second) => second !== first)
      .map((second) =>
        overload({ takes: [first, second], gives: bool, run: (a, b) => holds(compareNumbers(a, b), 0) }),
      ),
  );
  return [
    overload({ takes: [int, int], gives: bool, run: holds }),
    overload({ takes: [double, double], gives: bool, run: holds }),
    overload({ takes: [string, string], gives: bool, run: (a, b) => holds(compareStrings(a, b), 0) }),
    overload({ takes: [uint, uint], gives: bool, run: (a, b) => holds(a.value, b.value) }),
    ...mixed,
    overload({ takes: [bool, bool], gives: bool, run: (a, b) => holds(Number(a), Number(b)) }),
    overload({ takes: [bytes, bytes], gives: bool, run: (a, b) => holds(compareBytes(a, b), 0) }),
    overload({ takes: [duration, duration], gives: bool, run: (a, b) => holds(a.nanoseconds, b.nanoseconds) }),
    overload({
      takes: [timestamp, timestamp],
      gives: bool,
      run: (a, b) => holds(toTimestamp(a).nanoseconds, toTimestamp(b).nanoseconds),
    }),
  ];
}

export const orderings = {
  less: ordering((a, b) => a < b),
  lessEqual: ordering((a, b) => a <= b),
  greater: ordering((a, b) => a > b),
  greaterEqual: ordering((a, b) => a >= b),
};

/** Both operands are of the type `A`. The first overloads are only short cuts. */
export const equality = (A: Type): Record<string, Overload[]> => ({
  equalTo: [
    overload({ takes: [string, string], gives: bool, run: equalStrings }),
    overload({ takes: [int, int], gives: bool, run: (a, b) => a === b }),
    overload({ takes: [bool, bool], gives: bool, run: (a, b) => a === b }),
    overload({ takes: [A, A], gives: bool, run: equals }),
  ],
  notEqualTo: [
    overload({ takes: [string, string], gives: bool, run: (a, b) => !equalStrings(a, b) }),
    overload({ takes: [int, int], gives: bool, run: (a, b) => a !== b }),
    overload({ takes: [A, A], gives: bool, run: (a, b) => !equals(a, b) }),
  ],
});
