import { compile, defineChecker } from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checker, options, variables } from "./language.js";

const SEED = 14;

/** Written apart from the library's own tests of values. */
function isOf(type, value) {
  if (type.kind === "named") return type.is(value);
  if (type.kind === "null") return value === null;
  if (type.kind === "optional") return value === null || isOf(type.item, value);
  if (type.kind === "list") return Array.isArray(value) && value.every((each) => isOf(type.item, each));
  if (type.kind === "record") return [...type.fields().values()].every((field) => isOf(field.type, value[field.name]));
  if (type.kind !== "map") return type.kind === "dynamic";
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return entries.every(([key, each]) => isOf(type.key, key) && isOf(type.item, each));
}

/** Each implementation fails on an operand that is not of its declared type. */
function watched(declared) {
  const { takes, lazy, run } = declared;
  const isPlain = (type) => type.kind === "named";
  const seen = (type, value) => {
    if (isPlain(type) && !isOf(type, value)) throw new Error(`${String(value)} is no ${type.name}`);
    return value;
  };
  const watch = (operand, index) => {
    const type = takes[index];
    if (!type) return operand;
    if (type.kind === "function") return (each) => seen(type.gives, operand(each));
    return lazy ? () => seen(type, operand()) : seen(type, operand);
  };
  return { ...declared, run: (...operands) => run(...operands.map(watch)) };
}

const watchAll = (table) =>
  Object.fromEntries(Object.entries(table).map(([name, all]) => [name, [all].flat().map(watched)]));
const strict = defineChecker({
  ...options,
  operators: watchAll(options.operators),
  functions: watchAll(options.functions),
  methods: watchAll(options.methods),
});

const small = fc.integer({ min: -9, max: 9 });
const whole = fc.oneof(small.map(BigInt), small.map(String));
const maybe = (arbitrary) => fc.oneof(arbitrary, fc.constantFrom(null, undefined));
const data = fc.record({
  price: small,
  qty: small,
  id: whole,
  name: fc.string(),
  paid: fc.boolean(),
  due: small.map((n) => new Date(n)),
  discount: maybe(small),
  status: fc.constantFrom("open", "shut"),
  scores: fc.array(small, { maxLength: 3 }),
  items: fc.array(fc.record({ qty: small, id: whole, note: maybe(fc.string()) }), { maxLength: 3 }),
  rates: fc.record({ qty: small, id: small, note: small, name: small, boss: small }),
  owner: fc.record({ name: fc.string(), boss: maybe(fc.record({ name: fc.string() })) }),
});

const LEAVES = [...Object.keys(variables).filter((name) => name !== "anything"), "1", "null", "'2025-01-31'", "[]"];
const BODIES = ["x", "x.qty", "x.id", "x.note", "(x + _)", "(x.id * _)", "[x, _]", "(x ?? _)", "(paid ? x : _)", "_"];
const FORMS = [
  ...["(_ + _)", "(_ * _)", "(_ < _)", "(_ && _)", "(_ ?? _)", "(paid ? _ : _)", "[_, _]", "({ a: _, b: _ })"],
  ...["round(_)", "max(_, _)", "first(_)", "(_).upper()", "(_).qty", "(_).id", "(_).boss", "(_).name"],
  ...BODIES.flatMap((body) => [`sum(_, x => ${body})`, `bind(_, x => ${body})`, `(_).map(x => ${body})`]),
];

test("an expression that passes meets no type error on data that fits, and its value has the stated type", () => {
  // Random trees seldom pass, so each new text is made of ones that have.
  const passed = [...LEAVES];
  const known = new Set(passed);
  const typesSeen = new Set();
  const choices = fc.tuple(fc.constantFrom(...FORMS), fc.infiniteStream(fc.noBias(fc.nat())), data);
  for (const [form, picks, row] of fc.sample(fc.noBias(choices), { seed: SEED, numRuns: 8000 })) {
    const pick = () => {
      const n = picks.next().value;
      return n % 3 === 0 ? LEAVES[(n >> 2) % LEAVES.length] : passed[(n >> 2) % passed.length];
    };
    const text = form.replaceAll("_", pick);
    const { problems, tree, type } = strict.check(text);
    // A map that is made here may lack a key, which is no type error.
    if (problems.length > 0 || known.has(text) || /\{.*\.(qty|id|note|boss|name)/.test(text)) continue;
    known.add(text);
    if (text.length < 120) passed.push(text);
    typesSeen.add(strict.nameOf(type));
    const [value, again] = [true, false].map((codegen) => compile(tree, strict.context, { codegen })(row));
    expect(isOf(type, value), text).toBe(true);
    expect(again, text).toEqual(value);
  }
  expect(known.size).toBeGreaterThan(1000);
  expect(typesSeen.size).toBeGreaterThan(50);
});

test("no text makes check, complete or describe throw", () => {
  const pieces = fc.constantFrom(..."items owner qty sum map x => . , ( ) [ ] { } : ? + ?? ' 1 \\ `".split(" "), " ");
  const texts = fc.array(pieces, { maxLength: 12 }).map((all) => all.join(""));
  const property = fc.property(texts, fc.nat(), (text, n) => {
    for (const { span } of checker.check(text).problems) expect(span.source).toBe(text);
    const position = n % (text.length + 1);
    for (const { start, end } of checker.complete(text, position))
      expect(start <= position && position <= end).toBe(true);
    checker.describe(text, position);
  });
  fc.assert(property, { seed: SEED, numRuns: 1500 });
});
