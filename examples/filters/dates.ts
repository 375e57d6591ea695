// Both sides make an instant of a date by one rule, in which the session's time zone plays no part:
// a day is its midnight in UTC, a time with no zone is the client's, and what is below a millisecond is dropped.

const DAY = 86_400_000;
const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** Unlike `instanceof`, this knows a Date from another realm. */
export const isDate = (value: unknown): value is Date =>
  typeof value === "object" && Object.prototype.toString.call(value) === "[object Date]";

/** `new Date` would take 30 February for 1 March. */
const dayExists = (day: string): boolean => new Date(day).toJSON()?.startsWith(day) ?? false;

/** Reads a date as JSON or PostgreSQL writes it. */
export function dateFromText(text: string): Date | undefined {
  const [, day = "", time, zone = ""] = ISO.exec(text) ?? [];
  const date = new Date(time ? `${day}T${time}${zone.length === 3 ? `${zone}:00` : zone}` : day);
  return dayExists(day) && !Number.isNaN(date.getTime()) ? date : undefined;
}

/** node-postgres gives a `date` column as the client's midnight, and PGlite as midnight in UTC. */
export function dayOf(date: Date): Date {
  if (date.getTime() % DAY === 0) return date;
  const day = new Date(0);
  day.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return day;
}

const padded = (number: number, digits: number): string => String(number).padStart(digits, "0");

/** The instant for PostgreSQL, on a clock that is `offset` minutes ahead of UTC. A `timestamp` ignores the offset. */
export function timeText(time: number, offset = 0): string {
  const clock = new Date(time + offset * 60_000);
  const year = clock.getUTCFullYear();
  const afterYear = clock.toISOString().slice(-20, -1);
  const minutes = Math.abs(offset);
  const zone = `${offset < 0 ? "-" : "+"}${padded(Math.floor(minutes / 60), 2)}:${padded(minutes % 60, 2)}`;
  return year > 0 ? `${padded(year, 4)}${afterYear}${zone}` : `${padded(1 - year, 4)}${afterYear}${zone} BC`;
}

export const clientTimeText = (time: number): string => timeText(time, -Math.round(new Date(time).getTimezoneOffset()));

export const clientZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** The rule in SQL. Its operands are SQL for a date's ISO text, and for the client's zone. */
export const instantSql = (text: string, zone: string): string =>
  `date_trunc('milliseconds', CASE WHEN ${text} !~ ':' THEN ${text}::timestamp AT TIME ZONE 'UTC'` +
  ` WHEN ${text} ~ ':.*[Z+-]' THEN ${text}::timestamptz ELSE ${text}::timestamp AT TIME ZONE ${zone} END)`;
