import { charge, type Type, types } from "espalier";
import { refuse } from "../fail.js";
import { dateAt, isDate } from "./calendar.js";

const TIME = /(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?/.source;
const OFFSET = /Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d){0,2}/.source;
const INSTANT = new RegExp(`^(.{10})[T ](${TIME})(${OFFSET})$`, "i");

/** How far ahead of UTC a zone is, in milliseconds, from `Z`, `+01`, `-0330` or `+00:53:28`. */
function millisecondsIn(offset: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = offset.match(/\d\d/g)?.map(Number) ?? [];
  return (/[-−]/.test(offset) ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}

/** Reads ISO text, and PostgreSQL's form of it. A time with no offset names no instant. */
export function readInstant(text: string): Date | undefined {
  charge({ steps: 5 });
  const [, day, time = "", offset = ""] = INSTANT.exec(text) ?? [];
  return isDate(day) ? new Date(Date.parse(`${day}T${time}Z`) - millisecondsIn(offset)) : undefined;
}

function fromInput(input: unknown): Date | undefined {
  if (typeof input === "string") return readInstant(input);
  // A date from another realm, as under Jest, is no instance of this one's class.
  const isForeign = Object.prototype.toString.call(input) === "[object Date]";
  return isForeign ? new Date(Date.prototype.getTime.call(input)) : undefined;
}

export const datetime: Type<Date, Date | string> = types.named("datetime", {
  is: (value) => value instanceof Date && !Number.isNaN(value.getTime()),
  from: fromInput,
});

function offsetsIn(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    return refuse(`The option timeZone needs a zone's name, such as "Europe/Berlin", but got ${String(timeZone)}.`);
  }
}

/** Makes the function that says which day it is in the zone at an instant. */
export function calendarIn(timeZone: string): (instant: Date) => string {
  if (timeZone === "UTC") return (instant) => dateAt(instant.getTime());
  const offsets = offsetsIn(timeZone);
  return (instant) => {
    charge({ steps: 10 });
    const [, offset = ""] = offsets.format(instant).split("GMT");
    return dateAt(instant.getTime() + millisecondsIn(offset));
  };
}
