import { literals } from "../literals.js";
import { Duration, Timestamp, TypeName } from "./values.js";

function showScalar(value: unknown): string {
  if (value instanceof Timestamp) return `timestamp("${value}")`;
  if (value instanceof Duration) return `duration("${value}")`;
  if (value instanceof TypeName) return value.name;
  if (typeof value === "number" && !Number.isFinite(value)) return `double("${value}")`;
  for (const { write } of literals) {
    const text = write?.(value);
    if (text !== undefined) return text;
  }
  return Object.prototype.toString.call(value);
}

/** A value as CEL would write it. It is cut off after `room` characters, since a short text can make a huge value. */
export function showValue(value: unknown, room = 2000): string {
  let text = "";
  const showAll = <Item>(open: string, items: Iterable<Item>, showItem: (item: Item) => void, close: string): void => {
    let separator = "";
    text += open;
    for (const item of items) {
      if (text.length > room) return;
      text += separator;
      separator = ", ";
      showItem(item);
    }
    text += close;
  };
  const show = (part: unknown): void => {
    if (Array.isArray(part)) showAll("[", part, show, "]");
    else if (part instanceof Map) showAll("{", part, showEntry, "}");
    else text += showScalar(typeof part === "string" || part instanceof Uint8Array ? part.slice(0, room) : part);
  };
  const showEntry = ([key, item]: [unknown, unknown]): void => {
    show(key);
    text += ": ";
    show(item);
  };
  show(value);
  return text.length > room ? `${text.slice(0, room)}…` : text;
}
