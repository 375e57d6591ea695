// CEL's values in JavaScript. Those that JavaScript lacks are classes, which refuse what is out of their range.

import { fail } from "./errors.js";

export const isInt = (value: unknown): value is bigint =>
  typeof value === "bigint" && BigInt.asIntN(64, value) === value;

export const toInt = (value: bigint): bigint =>
  BigInt.asIntN(64, value) === value ? value : fail("This overflows an int.");

/** An unsigned integer of 64 bits. */
export class Uint {
  constructor(readonly value: bigint) {
    if (BigInt.asUintN(64, value) !== value) fail("This overflows a uint.");
  }

  toString(): string {
    return String(this.value);
  }
}

export const SECOND = 1_000_000_000n;
export const MILLISECOND = 1_000_000n;

const EARLIEST = -62_135_596_800n * SECOND;
const LATEST = 253_402_300_800n * SECOND - 1n;

export const floorDivide = (n: bigint, by: bigint): bigint => (n < 0n ? n - by + 1n : n) / by;

/** `.5` for half a second, and nothing for none. */
const fractionOf = (nanoseconds: bigint): string => `.${String(nanoseconds).padStart(9, "0")}`.replace(/\.?0*$/, "");

/** An instant of the years 1 to 9999, counted from 1970. */
export class Timestamp {
  constructor(readonly nanoseconds: bigint) {
    if (nanoseconds < EARLIEST || nanoseconds > LATEST) fail("A timestamp must lie in the years 1 to 9999.");
  }

  toDate(): Date {
    return new Date(Number(floorDivide(this.nanoseconds, MILLISECOND)));
  }

  toString(): string {
    return `${this.toDate().toISOString().slice(0, 19)}${fractionOf((this.nanoseconds - EARLIEST) % SECOND)}Z`;
  }
}

/** As input, a `Date` is a timestamp too. */
export type Instant = Timestamp | Date;

export const isInstant = (value: unknown): value is Instant =>
  value instanceof Timestamp || (value instanceof Date && !Number.isNaN(value.getTime()));

export const toTimestamp = (instant: Instant): Timestamp =>
  instant instanceof Timestamp ? instant : new Timestamp(BigInt(instant.getTime()) * MILLISECOND);

/** A length of time, of up to 292 years either way. */
export class Duration {
  constructor(readonly nanoseconds: bigint) {
    if (BigInt.asIntN(64, nanoseconds) !== nanoseconds) fail("A duration must be shorter than 292 years.");
  }

  toString(): string {
    const sign = this.nanoseconds < 0n ? "-" : "";
    const length = sign ? -this.nanoseconds : this.nanoseconds;
    return `${sign}${length / SECOND}${fractionOf(length % SECOND)}s`;
  }
}

/** What `type(x)` gives. */
export class TypeName {
  constructor(readonly name: string) {
    Object.freeze(this);
  }

  toString(): string {
    return this.name;
  }
}

/** What an expression gives. */
export type CelValue =
  | null
  | boolean
  | bigint
  | Uint
  | number
  | string
  | Uint8Array
  | Timestamp
  | Duration
  | TypeName
  | CelValue[]
  | Map<CelValue, CelValue>;
