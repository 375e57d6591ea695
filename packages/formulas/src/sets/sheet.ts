import { EspalierError } from "espalier";

/** What the formulas of a set read: the results so far, and behind them the record, which is never changed or copied. */
export class Sheet extends Map<string, unknown> {
  readonly #record: Partial<Record<string, unknown>>;

  constructor(record: object) {
    super();
    // The checker refuses these too, but sees only the sheet.
    if (typeof record !== "object" || record === null || Array.isArray(record) || record instanceof Promise) {
      throw new EspalierError("INVALID_INPUT", "The record must be an object or a Map, and no list or promise.");
    }
    this.#record = record;
  }

  override get(name: string): unknown {
    const record = this.#record;
    if (this.has(name)) return super.get(name);
    if (record instanceof Map) return record.get(name);
    const value = record[name];
    // Every object has a `constructor` and a `toString`, and neither is a field.
    return typeof value === "function" || name === "__proto__"
      ? Object.getOwnPropertyDescriptor(record, name)?.value
      : value;
  }
}
