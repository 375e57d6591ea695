// + - * / % and negation. Integers never wrap round: `toInt` and `Uint` refuse what does not fit.

import { charge, overload } from "espalier";
import { chargeForText } from "../values/costs.js";
import { fail } from "../values/errors.js";
import { bytes, double, duration, int, string, timestamp, uint } from "../values/types.js";
import { Duration, type Instant, Timestamp, toInt, toTimestamp, Uint } from "../values/values.js";

const divisor = (n: bigint): bigint => (n === 0n ? fail("This divides by zero.") : n);

const later = (instant: Instant, by: bigint): Timestamp => new Timestamp(toTimestamp(instant).nanoseconds + by);

function joinStrings(a: string, b: string): string {
  charge({ size: a.length + b.length });
  return a + b;
}

function joinBytes(a: Uint8Array, b: Uint8Array): Uint8Array {
  charge({ size: a.length + b.length });
  chargeForText(a.length + b.length);
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

export const arithmetic = {
  plus: [
    overload({ takes: [int, int], gives: int, run: (a, b) => toInt(a + b) }),
    overload({ takes: [string, string], gives: string, run: joinStrings }),
    overload({ takes: [double, double], gives: double, run: (a, b) => a + b }),
    overload({ takes: [uint, uint], gives: uint, run: (a, b) => new Uint(a.value + b.value) }),
    overload({ takes: [bytes, bytes], gives: bytes, run: joinBytes }),
    overload({ takes: [timestamp, duration], gives: timestamp, run: (a, b) => later(a, b.nanoseconds) }),
    overload({ takes: [duration, timestamp], gives: timestamp, run: (a, b) => later(b, a.nanoseconds) }),
    overload({
      takes: [duration, duration],
      gives: duration,
      run: (a, b) => new Duration(a.nanoseconds + b.nanoseconds),
    }),
  ],
  minus: [
    overload({ takes: [int, int], gives: int, run: (a, b) => toInt(a - b) }),
    overload({ takes: [double, double], gives: double, run: (a, b) => a - b }),
    overload({ takes: [uint, uint], gives: uint, run: (a, b) => new Uint(a.value - b.value) }),
    overload({ takes: [timestamp, duration], gives: timestamp, run: (a, b) => later(a, -b.nanoseconds) }),
    overload({
      takes: [duration, duration],
      gives: duration,
      run: (a, b) => new Duration(a.nanoseconds - b.nanoseconds),
    }),
    overload({
      takes: [timestamp, timestamp],
      gives: duration,
      run: (a, b) => new Duration(toTimestamp(a).nanoseconds - toTimestamp(b).nanoseconds),
    }),
  ],
  multiplies: [
    overload({ takes: [int, int], gives: int, run: (a, b) => toInt(a * b) }),
    overload({ takes: [double, double], gives: double, run: (a, b) => a * b }),
    overload({ takes: [uint, uint], gives: uint, run: (a, b) => new Uint(a.value * b.value) }),
  ],
  divides: [
    overload({ takes: [int, int], gives: int, run: (a, b) => toInt(a / divisor(b)) }),
    overload({ takes: [double, double], gives: double, run: (a, b) => a / b }),
    overload({ takes: [uint, uint], gives: uint, run: (a, b) => new Uint(a.value / divisor(b.value)) }),
  ],
  modulus: [
    overload({ takes: [int, int], gives: int, run: (a, b) => a % divisor(b) }),
    overload({ takes: [uint, uint], gives: uint, run: (a, b) => new Uint(a.value % divisor(b.value)) }),
  ],
  negate: [
    overload({ takes: [int], gives: int, run: (a) => toInt(-a) }),
    overload({ takes: [double], gives: double, run: (a) => -a }),
  ],
};
