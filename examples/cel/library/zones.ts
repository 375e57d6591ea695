// Time zones: a fixed offset such as "+05:30", or a name such as "Europe/Berlin", whose rules come from `Intl`.

import { charge } from "espalier";
import { fail } from "../values/errors.js";
import { showValue } from "../values/show.js";

const OFFSET = /^([+-]?)([01]?\d|2[0-3]):([0-5]\d)(?::(\d\d))?$/;
const STEPS_TO_LOOK_UP = 10;
const STEPS_TO_REFUSE = 100;

/** By the name in lower case, so that there are no more than there are zones. */
const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(timeZone: string): Intl.DateTimeFormat {
  const key = timeZone.toLowerCase();
  try {
    const format = formats.get(key) ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    formats.set(key, format);
    return format;
  } catch {
    charge({ steps: STEPS_TO_REFUSE });
    return fail(`There is no time zone ${showValue(timeZone, 60)}.`);
  }
}

/** How many milliseconds the zone's clocks are ahead of UTC at that time. */
export function offsetAt(date: Date, zone: string): number {
  charge({ steps: STEPS_TO_LOOK_UP + zone.length });
  const offset = OFFSET.test(zone)
    ? zone
    : formatFor(zone)
        .format(date)
        .replace(/^.*GMT/, "") || "00:00";
  const [, sign, hours, minutes, seconds = 0] = OFFSET.exec(offset) ?? fail(`The offset ${offset} cannot be read.`);
  return (sign === "-" ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}
