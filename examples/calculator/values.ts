import { EspalierError } from "espalier";

const ASSIGNMENT = /^\s*([\p{ID_Start}$_][\p{ID_Continue}$]*)\s*=(.*)$/su;

function refuse(reason: string): never {
  throw new EspalierError("INVALID_ARGUMENT", reason);
}

/** Reads arguments such as `a=45`. */
export function readValues(assignments: readonly string[]): Record<string, number> {
  const values = new Map<string, number>();
  for (const assignment of assignments) {
    const quoted = JSON.stringify(assignment);
    const [, name, text = ""] = ASSIGNMENT.exec(assignment) ?? [];
    if (!name) refuse(`Expected name=value, as in a=45, but found ${quoted}. A formula with spaces needs quotes.`);
    if (values.has(name)) refuse(`${name} is given twice. Give each name one value.`);
    // Number would read empty text as 0.
    if (text.trim() === "" || !Number.isFinite(Number(text))) {
      refuse(`In ${quoted}, the value is not a finite number. Write it as in 45, -1.5 or 2e3, with no comma.`);
    }
    values.set(name, Number(text));
  }
  return Object.fromEntries(values);
}
