import { readFileSync } from "node:fs";
import {
  _1,
  defineDomain,
  EspalierError,
  equals,
  evaluate,
  fromJSON,
  isExpr,
  leafClass,
  lit,
  parse,
  plus,
  ref,
  terminal,
  toJSON,
} from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";
import { codecs, Prices, sample, TEXT, VALUES } from "./stored-sample.js";

const options = { codecs, domains: [Prices] };
const VERSION_1 = readFileSync(new URL("fixtures/version-1.json", import.meta.url), "utf8");

test.each([
  ["stored as version 1", VERSION_1],
  ["stored now", JSON.stringify(toJSON(sample(), { codecs }))],
])("the sample %s opens whole", (_when, text) => {
  const [operators, values, product, priced] = fromJSON(text, options).children;
  expect(equals(operators, parse(TEXT))).toBe(true);
  expect(values.children.map((leaf) => leaf.value)).toStrictEqual(VALUES);
  expect(product.children[0]).toBe(product.children[1]);
  expect(evaluate(product, undefined, 0, 2)).toBe(9);
  expect([priced.domain === Prices, String(priced)]).toEqual([true, '1 + tax("VAT")']);
});

test("JSON.stringify writes the format, and a shared cell stays one cell", () => {
  const cell = ref(1);
  const { e } = JSON.parse(JSON.stringify({ e: cell.preInc().add(lit(cell.value)) }));
  expect(e).toMatchObject({ format: "espalier", version: 1 });
  expect(evaluate(fromJSON(e))).toBe(4);
});

test("an instance of a leaf class comes back as a leaf of that class", () => {
  class Unit extends leafClass() {}
  const units = {
    codecs: [{ name: "unit", test: (value) => value instanceof Unit, encode: () => 0, decode: () => new Unit() }],
  };
  expect(fromJSON(toJSON(new Unit().mul(2), units), units).children[0]).toBeInstanceOf(Unit);
});

test("a value that cannot be stored is an error that says where it is", () => {
  expect(refusal(() => toJSON(_1.add(lit(1).mul(Math.max))))).toMatch(
    /^NOT_STORABLE: The leaf at path \[1,1\] holds <function max>/,
  );
  const cyclic = [];
  cyclic.push(cyclic);
  for (const value of [cyclic, { inner: Symbol("s") }, new Uint8Array(1), new Array(2)]) {
    expect(refusal(() => toJSON(lit(value)))).toMatch(/^NOT_STORABLE/);
  }
});

const stored = (nodes, values = []) => ({ format: "espalier", version: 1, root: nodes.length - 1, nodes, values });
const one = { tag: "terminal", value: 1 };

test.each([
  [/^INVALID_DATA.*cut short/, VERSION_1.slice(0, 500)],
  [/^INVALID_DATA.*cut short/, { ...stored([one, one]), root: 2 }],
  [/^INVALID_DATA.*UTF-16/, Buffer.from(VERSION_1, "utf16le").toString()],
  [/^INVALID_DATA.*date in UTC/, stored([{ tag: "terminal", value: [0] }], [["date", "2024-01-31 09:30"]])],
  [/^INVALID_DATA.*"format"/, null],
  [/^UNSUPPORTED_VERSION.*version 2/, { ...stored([one]), version: 2 }],
  [/^INVALID_DATA.*cycle/, stored([{ tag: "negate", children: [0] }])],
  [/^INVALID_DATA.*earlier value/, stored([{ tag: "terminal", value: [0] }], [["array", [0]]])],
  [/^INVALID_DATA.*plus needs 2 children/, stored([one, { tag: "plus", children: [0] }])],
  [/^INVALID_DATA.*no part of the tree/, stored([one, one])],
  [/^INVALID_DATA.*unknown key "__proto__"/, JSON.stringify(stored([{ ...one, ["__proto__"]: {} }]))],
  [/^INVALID_DATA.*"Prices". Pass it in the option domains/, stored([{ ...one, domain: "Prices" }])],
  [/^INVALID_DATA.*codec "money"/, VERSION_1],
])("bad data is refused: %s", (message, data) => {
  expect(refusal(() => fromJSON(data))).toMatch(message);
});

test("a __proto__ key in a value is a plain key", () => {
  const { value } = fromJSON(
    stored(
      [{ tag: "terminal", value: [1] }],
      [
        ["object", "admin", true],
        ["object", "__proto__", [0]],
      ],
    ),
  );
  expect([Object.keys(value), value.admin, {}.admin]).toEqual([["__proto__"], undefined, undefined]);
});

test("a domain's grammar is checked on the way in", () => {
  const strict = defineDomain({ name: "Prices", grammar: plus(terminal(Number), terminal(Number)) });
  expect(refusal(() => fromJSON(toJSON(lit(1, Prices).mul(2)), { domains: [strict] }))).toMatch(/^OUTSIDE_DOMAIN/);
});

test("the limit counts nodes with sharing expanded", () => {
  let e = lit(1);
  for (let n = 0; n < 20; n++) e = e.add(e);
  expect(refusal(() => fromJSON(toJSON(e)))).toMatch(/^LIMIT_EXCEEDED.*1000000 nodes.*maxNodes/);
  expect(equals(fromJSON(toJSON(e), { maxNodes: 3_000_000 }), e)).toBe(true);
});

test("any value that can be stored comes back", () => {
  const values = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    maxDepth: 3,
  });
  fc.assert(
    fc.property(values, (value) => equals(fromJSON(JSON.stringify(lit(value))), lit(value))),
    { seed: 5, numRuns: 1000 },
  );
});

test("mutated data gives a tree or an EspalierError", () => {
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.integer({ min: -1, max: 30 }),
    fc.constantFrom(undefined, [0], "plus", "terminal", "member", "map", "regexp", "__proto__"),
  );
  const property = fc.property(fc.array(fc.nat(), { minLength: 1, maxLength: 4 }), junk, (path, replacement) => {
    const data = JSON.parse(VERSION_1);
    let [holder, key] = [{ data }, "data"];
    for (const step of path) {
      const keys = typeof holder[key] === "object" && holder[key] ? Object.keys(holder[key]) : [];
      if (keys.length > 0)
        [holder, key] = [holder[key], keys.at(-1 - (step % (holder[key] === data ? 2 : keys.length)))];
    }
    holder[key] = replacement;
    try {
      return isExpr(fromJSON(data, { domains: [Prices], codecs: [{ ...codecs[0], decode: (parts) => parts }] }));
    } catch (error) {
      return error instanceof EspalierError;
    }
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});
