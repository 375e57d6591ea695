import { _2, defineDomain, lit, makeExpr, nullary, parse, ref } from "espalier";

export class Money {
  constructor(cents) {
    this.cents = cents;
  }
}

export const codecs = [
  {
    name: "money",
    test: (value) => value instanceof Money,
    encode: ({ cents }) => [cents],
    decode: ([cents]) => new Money(cents),
  },
];
export const Prices = defineDomain({ name: "Prices" });

export const VALUES = [
  1.5,
  "text",
  true,
  null,
  undefined,
  Number.NaN,
  Infinity,
  -Infinity,
  -0,
  5n,
  new Date(86_400_000),
  /a+/gu,
  [1, [undefined]],
  { a: { b: -0 } },
  Object.assign(Object.create(null), { a: 1 }),
  new Map([[1n, "one"]]),
  new Set(["a"]),
  new Money(5),
];

/** Every operator, as text. */
export const TEXT = `[a + b - c * d / e % f ** g, -+~!typeof a, a & b | c ^ d << e >> f >>> g, a && b || c, a ?? b,
  a < b > c <= d >= e in f instanceof g, a === b !== c == d != e, a ? b : (c, d), a.b[c](d), (a?.b?.[c]?.(d)).e,
  a = b += c -= d *= e /= f %= g **= 1, a &= b |= c ^= d <<= e >>= f >>>= g, a &&= b ||= c ??= d,
  ++a, --a, a++, a--, { a: 1 }, \`a\${b}\`]`;

/** What fixtures/version-1.json holds. */
export function sample() {
  const shared = _2.add(ref(1));
  return makeExpr(
    "sample",
    parse(TEXT),
    makeExpr("values", ...VALUES),
    shared.mul(shared),
    lit(1, Prices).add(nullary("tax", "VAT")),
  );
}
