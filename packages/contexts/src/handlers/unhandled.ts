/**
 * What a handler returns to pass its node on to the fallback context.
 *
 * @group Contexts
 * @example
 * const upper = callableContext({ terminal: (_ev, v) => (typeof v === "string" ? v.toUpperCase() : unhandled) });
 * evaluate(lit("a").add(1), upper); // => "A1"
 */
export const unhandled: unique symbol = Symbol.for("espalier.unhandled");
