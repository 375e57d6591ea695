// Reading timestamps and durations, and the methods that give their parts.

import { charge, type Overload, overload } from "espalier";
import { duration, int, string, timestamp } from "../values/types.js";
import { Duration, type Instant, MILLISECOND, SECOND, Timestamp, toTimestamp } from "../values/values.js";
import { offsetAt } from "./zones.js";

const RFC_3339 = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d+))?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;
const DAY = 86_400_000;
const MINUTE = 60n * SECOND;
const HOUR = 60n * MINUTE;
const UNITS = new Map(
  Object.entries({ h: HOUR, m: MINUTE, s: SECOND, ms: MILLISECOND, us: 1000n, µs: 1000n, μs: 1000n, ns: 1n }),
);

/** That fraction of a unit, in whole nanoseconds. Later digits are too small to count. */
const fractionOf = (unit: bigint, digits = ""): bigint =>
  (unit * BigInt(digits.slice(0, 24).padEnd(24, "0"))) / 10n ** 24n;

export function readTimestamp(text: string): Timestamp | undefined {
  const [, clock, fraction, zone] = RFC_3339.exec(text.toUpperCase()) ?? [];
  // `Date` would take 30 February for a day in March.
  if (!clock || !new Date(`${clock}Z`).toJSON()?.startsWith(clock)) return undefined;
  return new Timestamp(BigInt(Date.parse(clock + zone)) * MILLISECOND + fractionOf(SECOND, fraction));
}

export function readDuration(text: string): Duration | undefined {
  const unsigned = text.replace(/^[+-]/, "");
  if (unsigned === "0") return new Duration(0n);
  let total = 0n;
  for (const part of unsigned.split(/(?<=[a-z])(?![a-z])/)) {
    const [, whole = "", fraction, name = ""] = /^(?=\.?\d)0*(\d{0,20})(?:\.(\d*))?(\D+)$/.exec(part) ?? [];
    const unit = UNITS.get(name);
    if (!unit) return undefined;
    total += BigInt(whole) * unit + fractionOf(unit, fraction);
  }
  return new Duration(text.startsWith("-") ? -total : total);
}

/** `read` gets a date whose UTC fields are those of a clock in the zone. */
function ofTimestamp(help: string, read: (clock: Date) => number): Overload {
  const run = (instant: Instant, zone?: string): bigint => {
    charge({ steps: 2 });
    const date = toTimestamp(instant).toDate();
    return BigInt(read(zone === undefined ? date : new Date(date.getTime() + offsetAt(date, zone))));
  };
  return overload({ takes: [timestamp], optional: [string], gives: int, help: `${help}, in UTC or a time zone`, run });
}

const ofDuration = (help: string, read: (nanoseconds: bigint) => bigint): Overload =>
  overload({ takes: [duration], gives: int, help, run: ({ nanoseconds }) => read(nanoseconds) });

const dayOfYear = (clock: Date): number => (clock.getTime() - new Date(clock).setUTCMonth(0, 1)) / DAY;

export const timeMethods = {
  getFullYear: ofTimestamp("The year", (clock) => clock.getUTCFullYear()),
  getMonth: ofTimestamp("The month, from 0", (clock) => clock.getUTCMonth()),
  getDate: ofTimestamp("The day of the month, from 1", (clock) => clock.getUTCDate()),
  getDayOfMonth: ofTimestamp("The day of the month, from 0", (clock) => clock.getUTCDate() - 1),
  getDayOfWeek: ofTimestamp("The day of the week, from 0 for Sunday", (clock) => clock.getUTCDay()),
  getDayOfYear: ofTimestamp("The day of the year, from 0", dayOfYear),
  getHours: [ofTimestamp("The hour", (clock) => clock.getUTCHours()), ofDuration("In whole hours", (n) => n / HOUR)],
  getMinutes: [
    ofTimestamp("The minute", (clock) => clock.getUTCMinutes()),
    ofDuration("In whole minutes", (n) => n / MINUTE),
  ],
  getSeconds: [
    ofTimestamp("The second", (clock) => clock.getUTCSeconds()),
    ofDuration("In whole seconds", (n) => n / SECOND),
  ],
  getMilliseconds: [
    ofTimestamp("The millisecond", (clock) => clock.getUTCMilliseconds()),
    ofDuration("The milliseconds beyond its whole seconds", (n) => (n % SECOND) / MILLISECOND),
  ],
};
