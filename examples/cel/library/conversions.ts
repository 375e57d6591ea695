// The functions that are named after a type, and `type` itself.

import { charge, type Overload, overload, type Type } from "espalier";
import { doubleToString } from "../literals.js";
import { chargeForItems } from "../values/costs.js";
import { fail } from "../values/errors.js";
import { showValue } from "../values/show.js";
import { bool, bytes, double, duration, dyn, int, string, timestamp, type, typeOf, uint } from "../values/types.js";
import { floorDivide, SECOND, Timestamp, toInt, toTimestamp, Uint } from "../values/values.js";
import { readDuration, readTimestamp } from "./time.js";

const TRUTHS = ["true", "True", "TRUE", "t", "1"];
const FALSEHOODS = ["false", "False", "FALSE", "f", "0"];

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function readBool(text: string): boolean | undefined {
  return TRUTHS.includes(text) ? true : FALSEHOODS.includes(text) ? false : undefined;
}

/** More than 20 digits overflow in any case, and would be slow to read. */
function readInteger(text: string): bigint | undefined {
  const [, sign, digits] = /^([+-]?)0*(\d{1,20})$/.exec(text) ?? [];
  return digits === undefined ? undefined : BigInt(`${sign}${digits}`);
}

function readDouble(text: string): number | undefined {
  if (/^nan$/i.test(text)) return Number.NaN;
  if (/^[+-]?inf(?:inity)?$/i.test(text)) return (text.startsWith("-") ? -1 : 1) * Number.POSITIVE_INFINITY;
  const isDecimal = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text);
  return isDecimal && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

const truncate = (value: number, isInRange: boolean, name: string): bigint =>
  isInRange ? BigInt(Math.trunc(value)) : fail(`${showValue(value)} is out of the range of ${name}.`);

function decode(encoded: Uint8Array): string {
  charge({ steps: 2, size: encoded.length });
  chargeForItems(encoded.length);
  try {
    return decoder.decode(encoded);
  } catch {
    return fail("These bytes are not UTF-8.");
  }
}

function encode(text: string): Uint8Array {
  charge({ steps: 4, size: text.length });
  chargeForItems(text.length);
  return encoder.encode(text);
}

function written(value: unknown): string {
  const text = String(value);
  charge({ steps: 4, size: text.length });
  return text;
}

const from = <From, To>(takes: Type<From>, gives: Type<To>, run: (value: From) => To): Overload =>
  overload({ takes: [takes], gives, pure: true, run });

const same = <Value>(gives: Type<Value>): Overload => from(gives, gives, (value) => value);

/** `read` gives `undefined` for text that is no such value. */
const fromString = <To>(gives: Type<To>, name: string, read: (text: string) => To | undefined): Overload =>
  from(string, gives, (text) => {
    charge({ steps: 4 + text.length });
    return read(text) ?? fail(`${showValue(text, 60)} cannot be read as ${name}.`);
  });

function readWhole<To>(text: string, make: (value: bigint) => To): To | undefined {
  const value = readInteger(text);
  return value === undefined ? undefined : make(value);
}

export const conversions = {
  bool: [same(bool), fromString(bool, "a bool", readBool)],
  int: [
    same(int),
    from(double, int, (value) => truncate(value, Math.abs(value) < 2 ** 63, "an int")),
    fromString(int, "an int", (text) => readWhole(text, toInt)),
    from(uint, int, ({ value }) => toInt(value)),
    from(timestamp, int, (instant) => floorDivide(toTimestamp(instant).nanoseconds, SECOND)),
  ],
  uint: [
    same(uint),
    from(int, uint, (value) => new Uint(value)),
    from(double, uint, (value) => new Uint(truncate(value, value >= 0 && value < 2 ** 64, "a uint"))),
    fromString(uint, "a uint", (text) => readWhole(text, (value) => new Uint(value))),
  ],
  double: [
    same(double),
    from(int, double, Number),
    from(uint, double, ({ value }) => Number(value)),
    fromString(double, "a double", readDouble),
  ],
  string: [
    same(string),
    from(int, string, written),
    from(double, string, (value) => written(doubleToString(value))),
    from(bool, string, written),
    from(uint, string, written),
    from(bytes, string, decode),
    from(timestamp, string, (instant) => written(toTimestamp(instant))),
    from(duration, string, written),
  ],
  bytes: [same(bytes), from(string, bytes, encode)],
  timestamp: [
    same(timestamp),
    fromString(timestamp, 'a timestamp, such as "2025-01-31T09:30:00Z"', readTimestamp),
    from(int, timestamp, (seconds) => new Timestamp(seconds * SECOND)),
  ],
  duration: [same(duration), fromString(duration, 'a duration, such as "1h30m"', readDuration)],
  dyn: same(dyn),
  type: from(dyn, type, typeOf),
};
