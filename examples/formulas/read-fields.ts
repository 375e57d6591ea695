import { EspalierError, type Type } from "espalier";
import { types } from "espalier/formulas";

interface Field {
  readonly type: Type;
  readonly value: unknown;
}

const NUMBER = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

function refuse(message: string): never {
  throw new EspalierError("INVALID_ARGUMENT", message);
}

/** A product declares its fields. On a command line, each value's look has to say its type. */
function fieldOf(text: string): Field {
  const bare = text.trim();
  if (NUMBER.test(bare)) return { type: types.decimal, value: bare };
  if (/^(true|false)$/i.test(bare)) return { type: types.boolean, value: bare.toLowerCase() === "true" };
  if (/^(null)?$/i.test(bare)) return { type: types.optional(types.decimal), value: null };
  if (/^\d{4}-\d\d-\d\d$/.test(bare)) return { type: types.date, value: bare };
  if (/^\d{4}-\d\d-\d\d[T ]\d\d:/.test(bare)) return { type: types.datetime, value: bare };
  if (/^\[.*\]$/s.test(bare)) return listOf(bare.slice(1, -1));
  return { type: types.text, value: /^(["']).*\1$/s.test(bare) ? bare.slice(1, -1) : text };
}

function listOf(text: string): Field {
  const items = (text.match(/(?:"[^"]*"|[^,])+/g) ?? []).map((item) => fieldOf(item.trim()));
  const [type = types.decimal, other] = new Set(items.flatMap((item) => (item.value === null ? [] : item.type)));
  if (other) refuse(`The items of [${text}] must be of one type.`);
  const values = items.map(({ value }) => value);
  return { type: types.list(values.includes(null) ? types.optional(type) : type), value: values };
}

/** Reads arguments such as `net=80`, `"Unit Price=19.99"`, `due=2025-01-31` and `prices=[1.5,2]`. */
export function readFields(assignments: readonly string[]): {
  fields: Record<string, Type>;
  record: Map<string, unknown>;
} {
  const fields: Record<string, Type> = Object.create(null);
  const record = new Map<string, unknown>();
  for (const assignment of assignments) {
    const [, written = "", text = ""] = /^([^=]*)=(.*)$/s.exec(assignment) ?? [];
    const name = written.trim().replace(/^\{(.*)\}$/s, "$1");
    if (name === "")
      refuse(`Expected name=value, but found "${assignment}". Put the whole formula in one pair of quotes.`);
    if (record.has(name)) refuse(`${name} is given twice.`);
    const { type, value } = fieldOf(text);
    fields[name] = type;
    record.set(name, value);
  }
  return { fields, record };
}
