// A date is a day of the calendar, kept as its ISO text. So dates compare as text does, and no zone touches them.

import { charge, type Type, types } from "espalier";
import { fail } from "../fail.js";
import { whole } from "../numbers/arithmetic.js";

const DAY = 86_400_000;
/** What reading or writing a date takes, in the budget's steps. */
const COST = { steps: 3 };

export const yearOf = (date: string): number => Number(date.slice(0, 4));
export const monthOf = (date: string): number => Number(date.slice(5, 7));
export const dayOf = (date: string): number => Number(date.slice(8));

function daysIn(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

const exists = (year: number, month: number, day: number): boolean =>
  year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month);

export const isDate = (value: unknown): value is string =>
  typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value) && exists(yearOf(value), monthOf(value), dayOf(value));

export const date: Type<string> = types.named("date", { is: isDate });

const padded = (part: number, length: number): string => String(part).padStart(length, "0");

export function dateFrom(year: number, month: number, day: number): string {
  charge(COST);
  if (!(year >= 1 && year <= 9999)) fail("A date must lie in the years 1 to 9999.");
  if (![year, month, day].every(Number.isInteger) || !exists(year, month, day)) {
    fail(`There is no day ${day} in month ${month} of ${year}.`);
  }
  return `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

/** The day that it is in UTC, so many milliseconds after the start of 1970. */
export function dateAt(time: number): string {
  const instant = new Date(time);
  return dateFrom(instant.getUTCFullYear(), instant.getUTCMonth() + 1, instant.getUTCDate());
}

/** JavaScript reads a date with no time as midnight in UTC. */
export function daysBetween(later: string, earlier: string): number {
  charge(COST);
  return (Date.parse(later) - Date.parse(earlier)) / DAY;
}

export const addDays = (start: string, days: number): string => dateAt(Date.parse(start) + whole(days, "days") * DAY);

/** Where the month is too short for the day, its last day is taken. */
export function addMonths(start: string, months: number): string {
  const count = yearOf(start) * 12 + monthOf(start) - 1 + whole(months, "months");
  const [year, month] = [Math.floor(count / 12), (count % 12) + 1];
  return dateFrom(year, month, Math.min(dayOf(start), daysIn(year, month)));
}
