import { compile, defineChecker, fromSchema, types } from "espalier";
import { expect, test } from "vitest";
import { z } from "zod";
import { refusal } from "../../test/refusal.js";

const date = types.named("date", { is: (value) => typeof value === "string" });
const instant = types.named("instant", { is: (value) => value instanceof Date });
const own = { date, "date-time": instant };

const { nameOf } = defineChecker({});
const named = (fields) => Object.fromEntries(Object.entries(fields).map(([name, type]) => [name, nameOf(type)]));
const object = (properties, more) => ({ type: "object", properties, required: Object.keys(properties), ...more });

test("Zod's schemas give their fields", () => {
  const fields = fromSchema(
    z.object({
      count: z.int().describe("How many."),
      note: z.string().optional().describe("Free text."),
      paid: z.boolean().nullable(),
      status: z.enum(["open", "shut"]),
      level: z.union([z.literal(1), z.literal(2)]).nullish(),
      due: z.iso.date(),
      sent: z.date(),
      mail: z.email(),
      lines: z.array(z.object({ qty: z.number() })),
      rates: z.record(z.string(), z.number()),
    }),
    { types: own },
  );
  expect(named(fields)).toEqual({
    count: "number",
    note: "optional string",
    paid: "optional boolean",
    status: "string",
    level: "optional number",
    due: "date",
    sent: "instant",
    mail: "string",
    lines: "list of record",
    rates: "map from string to number",
  });
  expect([fields.count.help, fields.note.help]).toEqual(["How many.", "Free text."]);
  expect([fields.status.values, fields.level.item.values]).toEqual([
    ["open", "shut"],
    [1, 2],
  ]);
});

test("a schema may hold itself", () => {
  const Part = z.object({
    name: z.string(),
    get parent() {
      return Part.nullable();
    },
  });
  for (const [schema, text] of [
    [Part, "parent.parent.name"],
    [z.object({ parent: Part }), "parent.parent.name"],
  ]) {
    const checker = defineChecker({ variables: fromSchema(schema) });
    expect(compile(checker.check(text).tree, checker.context)({ parent: { parent: { name: "top" } } })).toBe("top");
  }
});

test("references, allOf and each way to say null are read", () => {
  const schema = object(
    {
      a: { $ref: "#/$defs/a~1b%20c", description: "Mine." },
      b: { type: ["string", "null"] },
      c: { type: "integer", nullable: true },
      d: { enum: ["x", null] },
      e: { allOf: [{ $ref: "#/$defs/base" }, object({ more: { type: "boolean" } })] },
      f: { allOf: [{ type: "string" }] },
      ["__proto__"]: { const: true },
    },
    { $defs: { "a/b c": { type: "number", description: "Theirs." }, base: object({ id: { type: "string" } }) } },
  );
  const fields = fromSchema(schema);
  expect(Object.values(named(fields))).toEqual([
    "number",
    "optional string",
    "optional number",
    "optional string",
    "record",
    "string",
    "boolean",
  ]);
  expect(fields.a.help).toBe("Mine.");
  expect([...fields.e.fields().keys()].sort()).toEqual(["id", "more"]);
});

test("a field with no type here is reported, and never guessed", () => {
  const schema = object({
    fine: { type: "string" },
    any: {},
    mixed: { type: ["string", "number"] },
    pair: { type: "array", prefixItems: [{ type: "string" }] },
    far: { $ref: "other.json#/a" },
    loop: { $ref: "#/properties/loop" },
    shapes: { anyOf: [object({ a: { type: "string" } }), object({ b: { type: "string" } })] },
    lines: { type: "array", items: object({ free: { type: "object" } }) },
  });
  const skipped = [];
  expect(Object.keys(fromSchema(schema, { skip: (path) => skipped.push(path) }))).toEqual(["fine", "lines"]);
  expect(skipped).toEqual(["any", "mixed", "pair", "far", "loop", "shapes", "lines[].free"]);
  expect(refusal(() => fromSchema(schema))).toMatch(/mixed: it may be of several types\n {2}pair: it is a tuple/);
  expect(refusal(() => fromSchema(z.object({ at: z.date(), n: z.bigint() })))).toMatch(/at: .*\n {2}n: /);
  expect(refusal(() => fromSchema({ type: "string" }))).toMatch(/needs the schema of an object/);
});
