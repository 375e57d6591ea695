// A typed language: how checking and completing grow, and how fast a checked tree runs.

import { compile, defineChecker, type Overload, overload, types } from "espalier";
import { race, seeded } from "../harness.js";

const { number, string, dynamic, list, record } = types;
const T = types.variable("T");

const onNumbers = (run: (a: number, b: number) => number): Overload =>
  overload({ takes: [number, number], gives: number, run });

const language = {
  parse: { lambdas: true },
  budget: {},
  operators: {
    plus: [onNumbers((a, b) => a + b), overload({ takes: [string, string], gives: string, run: (a, b) => a + b })],
    minus: onNumbers((a, b) => a - b),
    multiplies: onNumbers((a, b) => a * b),
  },
  functions: {
    sum: overload({
      takes: [list(T), types.function([T], number)],
      gives: number,
      run(items, amount) {
        let total = 0;
        for (let at = 0; at < items.length; at++) total += amount(items[at]);
        return total;
      },
    }),
  },
};

const fieldsOf = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`field${at}`, number]));
const textOf = (terms: number): string => Array.from({ length: terms }, (_, at) => `field${at % 1000} * 2`).join(" + ");

const few = defineChecker({ ...language, variables: fieldsOf(1000) });
const many = defineChecker({ ...language, variables: fieldsOf(10_000) });
const [short, long] = [textOf(200), textOf(2000)];
const [shortAndOpen, longAndOpen] = [`${short} + fie`, `${long} + fie`];

function grows(title: string, small: () => unknown, large: () => unknown): void {
  const ratios = [["large", "small"]] as const;
  race({ title, inputs: () => [0], contenders: { small, large }, comparable: Boolean, ratios });
}

console.log("\nten times the input: constant is 1, linear 10, quadratic 100");
grows(
  "check, 10,000 fields against 1,000",
  () => few.check(short),
  () => many.check(short),
);
grows(
  "check of a wrong name, likewise",
  () => few.check("feild7"),
  () => many.check("feild7"),
);
grows(
  "complete, likewise",
  () => few.complete("fie", 3),
  () => many.complete("fie", 3),
);
grows(
  "check, 2,000 terms against 200",
  () => few.check(short),
  () => few.check(long),
);
grows(
  "complete, likewise",
  () => few.complete(shortAndOpen, shortAndOpen.length),
  () => few.complete(longAndOpen, longAndOpen.length),
);

const random = seeded(14);
const rows = Array.from({ length: 200 }, () => ({
  price: random() * 100,
  qty: random() * 10,
  discount: random(),
  items: Array.from({ length: 20 }, () => ({ qty: random() })),
}));
type Row = (typeof rows)[number];

const variables = { price: number, qty: number, discount: number, items: list(record({ qty: number })) };
const typed = defineChecker({ ...language, variables });
const untyped = defineChecker({ ...language, undeclared: dynamic });

function runs(text: string, byHand: (row: Row) => number, atMost: number): void {
  race({
    title: `${text}, with its tests and a budget`,
    inputs: () => rows,
    contenders: {
      "by hand": byHand,
      checked: compile(typed.check(text).tree, typed.context),
      "checked, as closures": compile(typed.check(text).tree, typed.context, { codegen: false }),
      "all dynamic": compile(untyped.check(text).tree, untyped.context),
    },
    ratios: [
      ["checked", "by hand", atMost],
      ["checked, as closures", "by hand"],
      ["all dynamic", "by hand"],
    ],
  });
}

runs("price * qty * (1 - discount) + 5", (row) => row.price * row.qty * (1 - row.discount) + 5, 2);
runs(
  "sum(items, i => i.qty)",
  ({ items }) => {
    let total = 0;
    for (const item of items) total += item.qty;
    return total;
  },
  2.5,
);
