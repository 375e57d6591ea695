// A query's parameters. Every value is bound, so none can become SQL.

import { EspalierError } from "espalier";
import { isDate, timeText } from "./dates.js";

/** The protocol counts parameters in 16 bits. */
const MOST_PARAMETERS = 65_535;

export function refuse(what: string): never {
  throw new EspalierError("UNSUPPORTED_SYNTAX", `${what} has no SQL form. Run this filter in memory.`);
}

/** Drivers differ in how they write a Date. */
const sent = (value: unknown): unknown => (isDate(value) ? timeText(value.getTime()) : value);

export class Parameters {
  readonly values: unknown[] = [];

  /** Gives SQL for the value. With no type, the server reads it as the type of what it meets. */
  bind(value: unknown, type?: string): string {
    // PostgreSQL's text holds no NUL, and a lone surrogate would arrive as another character.
    const stray = [value].flat().find((item) => typeof item === "string" && /[\0\p{Cs}]/u.test(item));
    if (stray !== undefined) refuse(`The string ${JSON.stringify(stray)}`);
    if (this.values.length === MOST_PARAMETERS) {
      const reason = "This filter needs more than 65,535 parameters, which is the most that PostgreSQL takes.";
      throw new EspalierError("LIMIT_EXCEEDED", `${reason} Use a list, as in id in [1, 2]: it is one parameter.`);
    }
    const name = `$${this.values.push(Array.isArray(value) ? value.map(sent) : sent(value))}`;
    return type ? `${name}::${type}` : name;
  }

  /** A list with no type, as text, since a driver may not know how to write an array of the type that it meets. */
  bindUntypedList(items: readonly unknown[]): string {
    return this.bind(`{${items.map((item) => `"${String(item).replace(/["\\]/g, "\\$&")}"`)}}`);
  }
}
