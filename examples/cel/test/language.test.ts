import { EvaluationError, equals, print } from "espalier";
import { describe, expect, test } from "vitest";
import { compileCel, Duration, parseCel, showValue, Timestamp, Uint } from "../cel.js";

const WAYS = [{}, { codegen: false }, { variables: {} }, { variables: {}, codegen: false }];

/** Each text with its value, as `showValue` writes it. */
const VALUES = {
  literals: [
    ["0x1F + -0x10", "15"],
    ["-9223372036854775808", "-9223372036854775808"],
    ["1-1 - -1", "1"],
    ["0xFFFFFFFFFFFFFFFFU", "18446744073709551615u"],
    ["[.5, 1e3, -0.0, 2.5E-1, 1e21]", "[0.5, 1000.0, -0.0, 0.25, 1e+21]"],
    [String.raw`'\x41\101\u00e9\U0001F333\?' + r"\n"`, String.raw`"AAé🌳?\\n"`],
    ["'''it's\n\"two\" lines'''", String.raw`"it's\n\"two\" lines"`],
    [String.raw`b'é\xe9\351' + BR'\x'`, String.raw`b"\xc3\xa9\xe9\xe9\\x"`],
    ["[1, 'a', null,] // a note", '[1, "a", null]'],
    ["{1: 'a', true: [], 2u: {},}", '{1: "a", true: [], 2u: {}}'],
  ],
  operators: [
    ["2 + 3 * 4 - 10 / 3", "11"],
    ["[-7 / 2, -7 % 2, 7 % -2]", "[-3, -1, 1]"],
    ["9007199254740993 + 2", "9007199254740995"],
    ["7u * 3u / 2u % 4u - 1u", "1u"],
    ["[1.0 / 0.0, 0.0 / 0.0]", '[double("Infinity"), double("NaN")]'],
    ["1 < 2 == true ? 'a' : 'b'", '"a"'],
    ["false ? 1 : true ? 2 : 3", "2"],
    ["[1] + [2]", "[1, 2]"],
    ["-(1 + 2) + --3", "0"],
  ],
  "equality and order": [
    ["[dyn(2) == 2.0, dyn(2u) == 2, dyn(2) == '2', dyn(null) == false]", "[true, true, false, false]"],
    ["{'a': [1, {2: 3.0}]} == {'a': [1u, {2u: 3}]}", "true"],
    ["[{'a': 1} == {'b': 1}, [1] == [1, 1], [0.0 / 0.0] == [0.0 / 0.0]]", "[false, false, false]"],
    [String.raw`'\uFFFF' < '\U00010000'`, "true"],
    [
      "[dyn(-1) < 0u, dyn(1u) <= 0.5, dyn(1) > 0.0 / 0.0, b'a' < b'ab', true > false]",
      "[true, false, false, true, true]",
    ],
  ],
  "errors that are absorbed": [
    ["[1 / 0 > 0 || true, true || 1 / 0 > 0, 1 / 0 > 0 && false, false && 1 / 0 > 0]", "[true, true, false, false]"],
    ["dyn('no bool') || true", "true"],
    ["int('x') > 0 || timestamp('never') > timestamp(0) || true", "true"],
    ["[[0, 1].exists(n, 1 / n == 1), [0, 1].all(n, 1 / n == 2)]", "[true, false]"],
    ["true ? 1 : 1 / 0", "1"],
  ],
  "lists and maps": [
    ["[[5, 6][1], [5, 6][dyn(1u)], [5, 6][dyn(0.0)]]", "[6, 6, 5]"],
    ["[{1u: 'a'}[dyn(1)], {1: 'b'}[dyn(1u)], {1u: 'c'}[1u]]", '["a", "b", "c"]'],
    ["{'x-y': {'if': 1}}.`x-y`.if", "1"],
    ["[has({'a': null}.a), has({'a': 1}.size), 'a' in {'a': 1}, 2 in [1]]", "[true, false, true, false]"],
    ["[size([1]), {1: 2}.size(), size('é🌳'), size(b'é')]", "[1, 1, 2, 2]"],
  ],
  macros: [
    ["[1, 2, 3].map(n, n > 1, n * n)", "[4, 9]"],
    ["[1, 2].map(x, [10, 20].map(y, x + y))", "[[11, 21], [12, 22]]"],
    ["[[1, 2]].map(x, x.filter(x, x > 1))", "[[2]]"],
    ["{'a': 1, 'b': 2}.filter(k, k != 'a')", '["b"]'],
    ["[[1, 2].exists_one(n, n > 1), [1, 2].exists_one(n, n > 0), [].all(n, false)]", "[true, false, true]"],
    ["[1].map(int, int + int('2'))", "[3]"],
  ],
  strings: [
    ["['pear'.contains('ea'), 'pear'.startsWith('ea'), 'pear'.endsWith('ar')]", "[true, false, true]"],
    [String.raw`[matches('é1', r'^\pL\d$'), 'A'.matches('(?i)a'), 'ab'.matches('^b')]`, "[true, true, false]"],
    ["['ab'.matches('^a{100}|^b'), 'ab'.matches('^a{100}|b$')]", "[false, true]"],
  ],
  conversions: [
    [
      "[int(-2.9), int('-007'), int(3u), uint(2.9), uint('8'), double('1e2'), double(2u)]",
      "[-2, -7, 3, 2u, 8u, 100.0, 2.0]",
    ],
    ["[string(1.5), string(2u), string(true), string(b'é'), bool('t')]", '["1.5", "2", "true", "é", true]'],
    [
      "[type(1u), type([]), type(null), type(type), type(duration('0'))]",
      "[uint, list, null_type, type, google.protobuf.Duration]",
    ],
  ],
  time: [
    ["timestamp('2024-02-29T23:30:00.25-01:00')", 'timestamp("2024-03-01T00:30:00.25Z")'],
    ["timestamp(0) - duration('1ns')", 'timestamp("1969-12-31T23:59:59.999999999Z")'],
    ["int(timestamp('1969-12-31T23:59:59.5Z'))", "-1"],
    [
      "[duration('-1h.5m30.s'), duration('1µs1ns'), duration('0.9ns')]",
      '[duration("-3660s"), duration("0.000001001s"), duration("0s")]',
    ],
    [
      "[duration('-90m').getHours(), duration('61.25s').getSeconds(), duration('61.25s').getMilliseconds()]",
      "[-1, 61, 250]",
    ],
    ["['00:59', '01:00'].map(t, timestamp('2025-03-30T' + t + ':00Z').getHours('Europe/Berlin'))", "[1, 3]"],
    ["['UTC', '+00:30', '-09:00'].map(z, timestamp('2024-12-31T23:45:00Z').getDayOfYear(z))", "[365, 0, 365]"],
    [
      "[timestamp('0001-01-01T00:00:00Z')].map(t, [t.getFullYear(), t.getDayOfWeek(), t.getDayOfYear()])",
      "[[1, 1, 0]]",
    ],
  ],
};

describe.each(Object.entries(VALUES))("%s", (_, cases) => {
  test.each(cases)("%s", (text, value) => {
    for (const options of WAYS) expect(showValue(compileCel(text, options)())).toBe(value);
    const tree = parseCel(text);
    expect(equals(parseCel(print(tree)), tree)).toBe(true);
  });
});

test.each([
  ["true || 7", true],
  ["'no' && false", false],
  ["[].all(n, 'no bool')", true],
  ["[0, 1].exists(n, n == 1 || 'no bool')", true],
])("with no declared variables, a wrong type in %s is absorbed", (text, value) => {
  for (const codegen of [true, false]) expect(compileCel(text, { codegen })()).toBe(value);
  expect(() => compileCel(text, { variables: {} })).toThrow(/bool/);
});

test.each(["false || 7", "'no' && true", "[1].all(n, 'no bool')", "1 ? 2 : 3"])(
  "the wrong type in %s counts",
  (text) => {
    expect(compileCel(text)).toThrow(/needs .*bool/);
  },
);

test.each([
  ["9223372036854775807 + 1", /overflows an int/],
  ["-9223372036854775808 / -1", /overflows an int/],
  ["-(-9223372036854775808)", /overflows an int/],
  ["1u - 2u", /overflows a uint/],
  ["1 % 0", /divides by zero/],
  ["1 / 0 > 0 && true", /divides by zero/],
  ["[1, 0].exists_one(n, 1 / n == 1)", /divides by zero/],
  ["[1][-1]", /no item -1/],
  ["[1][dyn(0.5)]", /whole number/],
  ["{'a': 1}['toString']", /no key "toString"/],
  ["{'a': 1}.size", /size has no value/],
  ["[{'a': 1}, null][1].a", /null/],
  ["{1: 1, 1u: 2}", /key 1u twice/],
  ["{dyn(1.0): 1}", /key must be/],
  ["int(0.0 / 0.0)", /out of the range/],
  ["int('0x10')", /cannot be read/],
  ["double('')", /cannot be read/],
  ["uint(-1.0)", /out of the range/],
  [String.raw`string(b'\xff')`, /not UTF-8/],
  ["timestamp('2025-02-29T00:00:00Z')", /cannot be read/],
  ["timestamp('2025-01-01T24:00:00Z')", /cannot be read/],
  ["duration('1d')", /cannot be read/],
  ["duration('1')", /cannot be read/],
  ["duration('2600000h')", /292 years/],
  ["timestamp(0).getHours('Mars/Olympus')", /no time zone/],
  [String.raw`'aa'.matches(r'(a)\1')`, /no RE2 pattern/],
  ["'a'.matches('*a{100}')", /no RE2 pattern/],
])("%s fails when it runs", (text, message) => {
  for (const options of WAYS) {
    const run = compileCel(text, options);
    expect(run).toThrow(EvaluationError);
    expect(run).toThrow(message);
  }
});

test.each([
  ["9223372036854775808", /overflows an int/],
  ["1e999", /overflows a double/],
  [String.raw`'\s'`, /no escape/],
  [String.raw`'\ud83c\udf33'`, /no character/],
  [String.raw`b'\u00e9'`, /Bytes cannot hold/],
  ["'a\nb'", /./],
  ["while", /while/],
  ["a = 1", /compares with ==/],
  ["a === 1", /compares with ==/],
  ["xs.all(x => x)", /no arrows/],
  ["a ? b ? c : d : e", /needs parentheses/],
  ["has(a)", /needs a field/],
  ["[1].all(1, true)", /must be a name/],
])("%s is refused", (text, message) => {
  expect(() => compileCel(text)).toThrow(message);
});

test.each([
  ["(a||b)&&!(c in[1,2u])", "(a || b) && !(c in [1, 2u])"],
  ["xs . all( x,x.`a-b`>1e0)", "xs.all(x, x.`a-b` > 1.0)"],
  ["a==(b<c)", "a == (b < c)"],
  ["a?(b?c:d):(e?f:g)", "a ? (b ? c : d) : e ? f : g"],
  ["{'k':.a.b}['k']", '{"k": .a.b}["k"]'],
])("%s prints as %s", (text, printed) => {
  expect(print(parseCel(text))).toBe(printed);
});

test("values are JavaScript's where it has them", () => {
  expect(compileCel("[1, 1u, 1.0, b'a', {'k': null}, timestamp(1), duration('1us')]")()).toStrictEqual([
    1n,
    new Uint(1n),
    1,
    Uint8Array.of(97),
    new Map([["k", null]]),
    new Timestamp(1_000_000_000n),
    new Duration(1000n),
  ]);
  expect(String(compileCel("type(1)")())).toBe("int");
});
