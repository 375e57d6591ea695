import { charge, type Overload, overload, type Type, types } from "espalier";
import { date } from "../dates/calendar.js";
import { datetime } from "../dates/instants.js";
import { fail, quoted } from "../fail.js";
import { whole } from "../numbers/arithmetic.js";
import { decimal, readDecimal } from "../numbers/decimals.js";
import { number } from "../numbers/doubles.js";
import { fromDecimal, toDouble } from "../numbers/fractions.js";
import { forNumbers } from "../numbers/kinds.js";
import type { Marks } from "../syntax/marks.js";
import { CALCULATES, type Part, TESTS } from "./part.js";

const { string: text, boolean, optional } = types;

/** What `&` and `text` take. Any single value converts to it, and to text itself none does. */
const written: Type<string> = types.named("a single value", { is: (value) => typeof value === "string" });

/** One character as a reader sees it: with its accents, or a whole flag or joined emoji. */
const CHARACTER = /\p{RI}{2}|\r\n|.(?:[\p{M}\p{EMod}\u{E0020}-\u{E007F}]|\u200d\p{ExtPict}?){0,64}/gsu;
const MAY_COMBINE = /[\u0300-\uffff]|\r/;

function charactersOf(source: string): string | string[] {
  charge({ steps: source.length >> 6 });
  if (!MAY_COMBINE.test(source)) return source;
  charge({ steps: source.length >> 1 });
  return source.match(CHARACTER) ?? [];
}

function taking(range: (count: number, length: number) => [number, number]): Overload {
  const run = (source: string, count: number): string => {
    if (whole(count, "characters") < 0) fail("The number of characters cannot be negative.");
    const characters = charactersOf(source);
    const part = characters.slice(...range(Math.min(count, characters.length), characters.length));
    return typeof part === "string" ? part : part.join("");
  };
  return overload({ ...CALCULATES, takes: [text, number], gives: text, run });
}

function changing(change: (source: string) => string): Overload {
  const run = (source: string): string => {
    charge({ steps: source.length >> 3, size: source.length });
    return change(source);
  };
  return overload({ ...CALCULATES, takes: [text], gives: text, run });
}

function searching(finds: (source: string, part: string) => boolean): Overload {
  const run = (source: string, part: string): boolean => {
    // A search for a long part may go over the same characters many times.
    charge({ steps: Math.floor((source.length / 32) * (1 + part.length / 32)) });
    return finds(source, part);
  };
  return overload({ ...TESTS, takes: [text, text], gives: boolean, run });
}

function join(a: string | null, b: string | null): string {
  const [first, second] = [a ?? "", b ?? ""];
  charge({ size: first.length + second.length });
  return first + second;
}

function numberIn(source: string, { point }: Marks): number {
  charge({ steps: 20 + (source.length >> 3) });
  const digits = source.trim();
  // The other mark may stand for thousands or for decimal places.
  const value = digits.includes(point === "." ? "," : ".") ? undefined : readDecimal(digits.replace(",", "."));
  return value ? toDouble(fromDecimal(value)) : fail(`${quoted(source)} is not a number. Write one as 1234${point}5.`);
}

/** Numbers are read and written with the region's marks. */
export const textWith = (marks: Marks): Part => ({
  conversions: [
    ...forNumbers(({ type, digits }) =>
      overload({ takes: [type], gives: written, run: (value) => digits(value).replace(".", marks.point) }),
    ),
    ...[text, date, boolean].map((type) => ({ takes: [type], gives: written, run: String })),
    overload({ takes: [datetime], gives: written, run: (instant) => instant.toISOString() }),
  ],
  operators: {
    join: [text, written].map((type) => ({
      takes: [optional(type), optional(type)],
      gives: text,
      pure: true,
      run: join,
    })),
  },
  functions: {
    len: overload({ ...CALCULATES, takes: [text], gives: number, run: (source) => charactersOf(source).length }),
    lower: changing((source) => source.toLowerCase()),
    upper: changing((source) => source.toUpperCase()),
    trim: changing((source) => source.trim()),
    left: taking((count) => [0, count]),
    right: taking((count, length) => [length - count, length]),
    contains: searching((source, part) => source.includes(part)),
    startsWith: searching((source, part) => source.startsWith(part)),
    endsWith: searching((source, part) => source.endsWith(part)),
    text: { ...CALCULATES, takes: [written], gives: text, run: String },
    number: [
      overload({ ...CALCULATES, takes: [text], gives: number, run: (source) => numberIn(source, marks) }),
      overload({ ...CALCULATES, takes: [number], gives: number, run: (value) => value }),
      overload({ ...CALCULATES, takes: [decimal], gives: number, run: (value) => toDouble(fromDecimal(value)) }),
    ],
  },
});
