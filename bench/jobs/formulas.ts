// espalier/formulas with its defaults, so with type tests, a budget and located errors, in a process that has run
// many other formulas, as a server's has.

import { Environment } from "@marcbachmann/cel-js";
import { Decimal } from "decimal.js";
import { defineFormulas, types } from "espalier/formulas";
import { race, seeded } from "../harness.js";

const { number, decimal, text, optional, list, record } = types;
const fields = {
  price: number,
  qty: number,
  discount: number,
  weight: optional(number),
  country: text,
  cost: decimal,
  rebate: decimal,
  items: list(record({ price: number, qty: number })),
};
const formulas = defineFormulas({ fields });
const withoutCodegen = defineFormulas({ fields, codegen: false });

const random = seeded(19);

/** The same fields as they are, in reverse, or after one more. Each is another shape to the engine. */
function inShape<T extends object>(values: T, shape: number): T {
  if (shape === 1) return Object.fromEntries(Object.entries(values).reverse()) as T;
  return shape === 2 ? { id: 1, ...values } : values;
}

const rowsIn = (shapes: number) =>
  Array.from({ length: 200 }, (_, at) => {
    const item = () => inShape({ price: random() * 100, qty: random() * 10 }, at % shapes);
    const row = {
      ...item(),
      discount: random(),
      country: random() < 0.5 ? "DE" : "US",
      cost: (random() * 100).toFixed(2),
      rebate: (random() / 2).toFixed(2),
      items: Array.from({ length: 20 }, item),
    };
    return JSON.parse(JSON.stringify(inShape(row, at % shapes))) as typeof row;
  });
const rows = rowsIn(3);
type Row = (typeof rows)[number];

// The other tenants. What all formulas share has then seen every kind of operand and lambda.
const OTHERS = [
  "price * N + qty / (discount + N)",
  'if(country = "DE" and qty > N, round(price * 1.19, 2), price - N)',
  "(weight ?? N) * qty - discount",
  "sum(items, i => i.price * N) + max(items, i => i.qty)",
  "count(items, i => i.qty > N) + avg(items, i => i.price)",
  "round(cost * (1 - rebate) + N, 2) / qty",
  "sum(items, i => cost * i.qty) > N",
  'upper(country) & " " & N',
];
for (let at = 0; at < 200; at++) {
  const other = (OTHERS[at % OTHERS.length] as string).replaceAll("N", String(at + 1));
  for (const language of [formulas, withoutCodegen]) rows.forEach(language.compile(other));
}

// The library that it is compared with has had such tenants too.
const cel = new Environment();
for (const name of ["price", "qty", "discount"]) cel.registerVariable(name, "double");
cel.registerVariable("country", "string").registerVariable("items", "list<map<string, double>>");
const OTHERS_IN_CEL = [
  "price * N + qty / (discount + N)",
  'country == "DE" && qty > N ? price * 1.19 : price - N',
  "items.filter(i, i.qty > N).size() + 1",
  'country.upperAscii() + " " + string(N)',
];
for (let at = 0; at < 200; at++) {
  const run = cel.parse((OTHERS_IN_CEL[at % OTHERS_IN_CEL.length] as string).replaceAll("N", `${at + 1}.0`));
  for (const row of rows) run(row);
}

const NUMBERS = "price * qty * (1 - discount) + 5";
const CHOICE = 'if(country = "DE" and qty > 5, price * qty * 0.9, price * qty)';
const SUM = "sum(items, i => i.price * i.qty)";
const MONEY = "round(cost * qty * (1 - rebate), 2)";

const Money = Decimal.clone({ precision: 40 });
const ONE = new Money(1);

/** Each race gets a function that has seen no other's records. */
const afresh = (byHand: (row: Row) => unknown) =>
  new Function("Money", "ONE", `/*${random()}*/return ${byHand}`)(Money, ONE);

function againstHand(formula: string, atMost: number | undefined, byHand: (row: Row) => unknown): void {
  for (const [shapes, inputs] of [
    ["one shape", rowsIn(1)],
    ["three shapes", rows],
  ] as const) {
    race({
      title: `${formula}, on records of ${shapes}`,
      inputs: () => inputs,
      contenders: { "by hand": afresh(byHand), formula: formulas.compile(formula) },
      comparable: String,
      ratios: [["formula", "by hand", atMost]],
    });
  }
}

againstHand(NUMBERS, 2, (row) => row.price * row.qty * (1 - row.discount) + 5);
againstHand(CHOICE, 2, ({ country, price, qty }) => (country === "DE" && qty > 5 ? price * qty * 0.9 : price * qty));
againstHand(SUM, 2.5, ({ items }) => {
  let total = 0;
  for (const item of items) total += item.price * item.qty;
  return total;
});
againstHand(MONEY, 1.3, (row) => new Money(row.cost).times(row.qty).times(ONE.minus(row.rebate)).toDecimalPlaces(2));

// Above, the engine can put a function by hand into the loop, and need not box its result. A server calls many formulas
// from one place, where it can do neither.
const TENANTS = Array.from({ length: 20 }, (_, at) => at + 1);
const inTurn = (runs: readonly ((row: Row) => unknown)[]) => {
  const pick = "let at = 0; return (row) => runs[(at = at + 1 < runs.length ? at + 1 : 0)](row)";
  return new Function("runs", `/*${random()}*/${pick}`)(runs);
};
for (const [formula, inJavaScript] of [
  ["price * qty * (1 - discount) + N", "r.price * r.qty * (1 - r.discount) + N"],
  [
    'if(country = "DE" and qty > N, price * qty * 0.9, price * qty)',
    'r.country === "DE" && r.qty > N ? r.price * r.qty * 0.9 : r.price * r.qty',
  ],
] as const) {
  race<Row>({
    title: `${formula}, for 20 values of N from one call site, on records of three shapes`,
    inputs: () => rows,
    contenders: {
      "by hand": inTurn(TENANTS.map((n) => new Function(`return (r) => ${inJavaScript.replace("N", `${n}`)}`)())),
      formula: inTurn(TENANTS.map((n) => formulas.compile(formula.replace("N", `${n}`)))),
    },
    ratios: [["formula", "by hand", 2]],
  });
}

const IN_CEL = {
  [NUMBERS]: "price * qty * (1.0 - discount) + 5.0",
  [CHOICE]: 'country == "DE" && qty > 5.0 ? price * qty * 0.9 : price * qty',
};
for (const [formula, inCel] of Object.entries(IN_CEL)) {
  race<Row>({
    title: `${formula}, without generated code`,
    inputs: () => rows,
    contenders: { "@marcbachmann/cel-js, typed": cel.parse(inCel), formula: withoutCodegen.compile(formula) },
    ratios: [["formula", "@marcbachmann/cel-js, typed", 1]],
  });
}

const withFields = (count: number) =>
  defineFormulas({ fields: Object.fromEntries(Array.from({ length: count }, (_, at) => [`field${at}`, number])) });
const textOf = (terms: number): string => Array.from({ length: terms }, (_, at) => `field${at % 1000} * 2`).join(" + ");
const chainOf = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, at === 0 ? "field0" : `f${at - 1} + 1`]));

function grows<Size>(title: string, small: Size, large: Size, work: (size: Size) => unknown): void {
  const contenders = { small: () => work(small), large: () => work(large) };
  race({ title, inputs: () => [0], contenders, comparable: Boolean, ratios: [["large", "small"]] });
}

const [few, many] = [withFields(1000), withFields(10_000)];
const [short, long] = [textOf(100), textOf(1000)];

console.log("\nten times the input: constant is 1, linear 10, quadratic 100");
grows("check, 10,000 fields against 1,000", few, many, (language) => language.check(short));
grows("check of a wrong name, likewise", few, many, (language) => language.check("feild7"));
grows("complete, likewise", few, many, (language) => language.complete("fie", 3));
grows("check, 1,000 terms against 100", short, long, (formula) => few.check(formula));
grows("complete, likewise", `${short} + fie`, `${long} + fie`, (formula) => few.complete(formula, formula.length));
grows("compileAll, 1,000 formulas against 100", chainOf(100), chainOf(1000), (set) => few.compileAll(set));
