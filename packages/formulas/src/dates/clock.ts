import { refuse } from "../fail.js";
import { calendarIn } from "./instants.js";

/** What time it is, and which day an instant falls on. Neither depends on the machine's zone. */
export interface Clock {
  now(): Date;
  dayAt(instant: Date): string;
}

export function clockFor(timeZone = "UTC", now = (): Date => new Date()): Clock {
  if (typeof now !== "function") refuse("The option now needs a function that gives a Date.");
  return {
    dayAt: calendarIn(timeZone),
    now() {
      const time = now()?.getTime?.();
      return Number.isFinite(time) ? new Date(time) : refuse("The option now must give a valid Date.");
    },
  };
}
