// Random well-typed expressions must have the value that @marcbachmann/cel-js gives them, or fail in both.

import { Environment } from "@marcbachmann/cel-js";
import { EvaluationError, print } from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileCel, parseCel, Uint } from "../cel.js";

const variables = { i: "int", d: "double", s: "string", p: "bool", xs: "list(int)", m: "map(string, int)" };

/** For each type, its leaves and its forms. In a form, a type in angle brackets is an expression of that type. */
const GRAMMAR = {
  int: [
    ["i", "0", "1", "2", "7", "-3", "0x10", "4611686018427387904", "9223372036854775807", "m.a", "m.b"],
    [
      ...["+", "-", "*", "/", "%"].flatMap((op) => [`(<int> ${op} <int>)`, `<int> ${op} <int>`]),
      ...[
        "size(<string>)",
        "<list>.size()",
        "size(<bytes>)",
        "<list>[<int>]",
        "<map>[<string>]",
        "(<bool> ? <int> : <int>)",
      ],
      ...["<time>.getDayOfWeek()", "<time>.getMonth()", "<time>.getHours()", "<duration>.getMinutes()"],
    ],
  ],
  uint: [["0u", "3u", "10u", "18446744073709551615u"], ["+", "-", "*", "/", "%"].map((op) => `(<uint> ${op} <uint>)`)],
  double: [
    ["d", "0.0", "0.5", "-2.25", "1e308"],
    [...["+", "-", "*", "/"].map((op) => `(<double> ${op} <double>)`), "double(<int>)", "(-<double>)"],
  ],
  string: [
    ["s", "''", "'a'", '"b"', "'ab'", String.raw`'\u00e9\n'`, String.raw`r'\t'`],
    ["(<string> + <string>)", "string(<int>)", "string(<bool>)", "(<bool> ? <string> : <string>)"],
  ],
  bytes: [
    ["b''", String.raw`b'\xff'`],
    ["(<bytes> + <bytes>)", "bytes(<string>)"],
  ],
  duration: [["duration('90m')", "duration('45s')", "duration('30h')"], ["(<duration> + <duration>)"]],
  time: [
    ["timestamp('2024-02-28T23:00:00Z')", "timestamp('1999-12-31T12:00:00+05:00')"],
    ["(<time> + <duration>)", "(<time> - <duration>)"],
  ],
  list: [
    ["xs", "[1]", "[0, 2, 7]"],
    [
      "[<int>, <int>]",
      "(<list> + <list>)",
      "<list>.map(i, <int>)",
      "<list>.filter(i, <bool>)",
      "<list>.map(i, <bool>, <int>)",
    ],
  ],
  map: [["m", "{'a': 1}"], ["{'a': <int>, 'ab': <int>}"]],
  bool: [
    ["p", "true", "false", "has(m.a)", "has(m.b)"],
    [
      ...["int", "uint", "double", "string", "time"].flatMap((type) =>
        ["==", "!=", "<", ">="].map((op) => `(<${type}> ${op} <${type}>)`),
      ),
      ...["&&", "||"].flatMap((op) => Array(4).fill(`(<bool> ${op} <bool>)`)),
      ...[
        "(<bool> || <bool> && <bool>)",
        "(!<bool>)",
        "(<int> in <list>)",
        "(<string> in <map>)",
        "(<list> == <list>)",
        "(<map> == <map>)",
      ],
      ...["all", "exists", "exists_one"].flatMap((macro) => [
        `<list>.${macro}(i, <bool>)`,
        `<map>.${macro}(s, <bool>)`,
      ]),
      ...["contains", "startsWith", "endsWith"].map((method) => `<string>.${method}(<string>)`),
      "<string>.matches('^a*b?$')",
    ],
  ],
};

function textOf(type, depth, pick) {
  const [leaves, forms] = GRAMMAR[type];
  if (depth === 0 || pick([true, false, false, false, false])) return pick(leaves);
  return pick(forms).replace(/<(\w+)>/g, (_, part) => textOf(part, depth - 1, pick));
}

const bindings = fc.record(
  {
    i: fc.bigInt(-5n, 5n),
    d: fc.constantFrom(0, 1.5, -1e300),
    s: fc.constantFrom("", "a", "aab"),
    p: fc.boolean(),
    xs: fc.array(fc.bigInt(-2n, 3n), { maxLength: 4 }),
    m: fc.constantFrom({ a: 2n }, { a: 0n, b: -1n }),
  },
  { noNullPrototype: true },
);

/** The peer has a class of its own for a uint, gives a Buffer for bytes and an object for a map. */
function plain(value) {
  if (value instanceof Uint || value?.constructor?.name === "UnsignedInt") return `${value.value}u`;
  if (value instanceof Uint8Array) return [...value];
  return value instanceof Map ? Object.fromEntries(value) : value;
}

function outcomeOf(run, given, isFailure) {
  try {
    return plain(run(given));
  } catch (error) {
    if (!isFailure(error)) throw error;
    return "fails";
  }
}

test("2,000 random expressions agree with cel-js", () => {
  const peer = new Environment();
  for (const [name, type] of Object.entries(variables)) peer.registerVariable(name, type.replace(/\((.*)\)/, "<$1>"));
  let failures = 0;
  const agrees = fc.property(fc.infiniteStream(fc.noBias(fc.nat())), bindings, (numbers, given) => {
    const pick = (choices) => choices[numbers.next().value % choices.length];
    const text = textOf(
      pick(["bool", "bool", "bool", "int", "int", "uint", "double", "string", "bytes", "list", "map"]),
      4,
      pick,
    );
    const expected = outcomeOf(peer.parse(text), given, (error) => error.name === "EvaluationError");
    if (expected === "fails") failures++;
    const ours = [
      compileCel(text, { variables }),
      compileCel(text),
      compileCel(print(parseCel(text)), { codegen: false }),
    ];
    for (const run of ours)
      expect(
        outcomeOf(run, given, (error) => error instanceof EvaluationError),
        text,
      ).toEqual(expected);
  });
  fc.assert(agrees, { seed: 16, numRuns: 2000, endOnFailure: true });
  // Both outcomes must be common, or the comparison shows little.
  expect(failures).toBeGreaterThan(100);
  expect(failures).toBeLessThan(1000);
}, 120_000);
