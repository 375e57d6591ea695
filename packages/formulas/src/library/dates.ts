import { type Overload, overload, types } from "espalier";
import { addDays, addMonths, date, dateFrom, dayOf, daysBetween, isDate, monthOf, yearOf } from "../dates/calendar.js";
import type { Clock } from "../dates/clock.js";
import { datetime, readInstant } from "../dates/instants.js";
import { fail, quoted } from "../fail.js";
import { number } from "../numbers/doubles.js";
import { CALCULATES, type Part } from "./part.js";

const { string: text } = types;

const notADate = (source: string): never =>
  fail(`${quoted(source)} is not a date. Write one with the year first, as "2025-01-31".`);

function instantIn(source: string): Date {
  const advice = isDate(source)
    ? "is a day, with no time. To compare days, put date(…) around the other side."
    : 'is not a date and time. Write one with its offset from UTC, as "2025-01-31T09:30+01:00".';
  return readInstant(source) ?? fail(`${quoted(source)} ${advice}`);
}

const moving = (run: (start: string, count: number) => string): Overload =>
  overload({ ...CALCULATES, takes: [date, number], gives: date, run });

export function datesBy({ now, dayAt }: Clock): Part {
  const dayIn = (source: string): string => (isDate(source) ? source : dayAt(readInstant(source) ?? notADate(source)));
  const part = (of: (day: string) => number): Overload[] => [
    overload({ ...CALCULATES, takes: [date], gives: number, run: of }),
    overload({ ...CALCULATES, takes: [datetime], gives: number, run: (instant) => of(dayAt(instant)) }),
  ];
  return {
    // Text in quotes is a date where it meets one. A text field is not.
    conversions: [
      overload({
        constantsOnly: true,
        takes: [text],
        gives: date,
        run: (source) => (isDate(source) ? source : notADate(source)),
      }),
      overload({ constantsOnly: true, takes: [text], gives: datetime, run: instantIn }),
    ],
    operators: { minus: overload({ ...CALCULATES, takes: [date, date], gives: number, run: daysBetween }) },
    functions: {
      // `running.ts` answers for these two, so that the clock is read once in a run.
      today: overload({ takes: [], gives: date, run: () => dayAt(now()) }),
      now: overload({ takes: [], gives: datetime, run: now }),
      date: [
        overload({ ...CALCULATES, takes: [number, number, number], gives: date, run: dateFrom }),
        overload({ ...CALCULATES, takes: [datetime], gives: date, run: dayAt }),
        overload({ ...CALCULATES, takes: [text], gives: date, run: dayIn }),
        overload({ ...CALCULATES, takes: [date], gives: date, run: String }),
      ],
      year: part(yearOf),
      month: part(monthOf),
      day: part(dayOf),
      addDays: moving(addDays),
      addMonths: moving(addMonths),
    },
  };
}
