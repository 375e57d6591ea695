import { ParameterList } from "./parameter-list.js";
import { Placeholder } from "./placeholder.js";
import { isDate } from "./realms.js";
import { Ref } from "./ref.js";

const ITEMS_SHOWN = 20;

/** A leaf's value as text. It calls none of the value's own methods, and what has no literal form is in `<>`. */
export function showValue(value: unknown, levels = 2): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `<function${value.name && ` ${value.name}`}>`;
  if (typeof value === "symbol") return `<${String(value)}>`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Placeholder || value instanceof ParameterList) return String(value);
  if (isDate(value)) return `<Date ${Date.prototype.toJSON.call(value)}>`;
  if (levels > 0 && value instanceof Ref) return `<ref ${showValue(value.current, levels - 1)}>`;
  if (levels > 0 && Array.isArray(value) && value.length <= ITEMS_SHOWN) {
    return `[${Array.from(value, (item) => showValue(item, levels - 1)).join(", ")}]`;
  }
  return `<${Object.getPrototypeOf(value)?.constructor?.name || "Object"}>`;
}

export const clip = (text: string, limit = 60): string => (text.length > limit ? `${text.slice(0, limit)}…` : text);

/** A value as a message quotes it. A long string is cut first, so that an error costs no more for it. */
export const describe = (value: unknown): string => clip(showValue(typeof value === "string" ? clip(value) : value));

/** `a, b or c` */
export const listOf = (items: readonly string[], word = "or"): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}` : items.join();
