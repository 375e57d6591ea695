// A language with one of everything, for the tests.

import { compile, defineChecker, overload, types } from "espalier";

export const { number, string, boolean, list, map, optional, record, dynamic } = types;
export const T = types.variable("T");
export const U = types.variable("U");

export const big = types.named("big", {
  is: (value) => typeof value === "bigint",
  from: (input) => (typeof input === "string" ? BigInt(input) : undefined),
});
export const day = types.named("day", { is: (value) => value instanceof Date });

export const item = record({ qty: number, id: big, note: optional(string) });
export const person = record(() => ({ name: string, boss: optional(person) }));

export const variables = {
  price: types.described(number, "Of one unit."),
  qty: number,
  id: big,
  name: string,
  paid: boolean,
  due: day,
  discount: optional(number),
  status: types.oneOf(string, ["open", "shut"]),
  scores: list(number),
  items: list(item),
  rates: map(string, number),
  owner: person,
  anything: dynamic,
};

const on = (takes, gives, run, more = {}) => overload({ takes, gives, run, ...more });
const arithmetic = (run) => [number, big].map((type) => on([type, type], type, run, { ifNull: null }));

function toDay(text) {
  if (Number.isNaN(Date.parse(text))) throw new Error(`${text} is no day.`);
  return new Date(text);
}

async function sumAsync(items, amount) {
  let total = 0;
  for (const each of items) total += await amount(each);
  return total;
}

export const options = {
  parse: { lambdas: true },
  variables,
  conversions: [
    on([number], big, (value) => BigInt(Math.trunc(value))),
    on([string], day, toDay, { constantsOnly: true }),
  ],
  operators: {
    plus: [...arithmetic((a, b) => a + b), on([string, string], string, (a, b) => a + b)],
    multiplies: arithmetic((a, b) => a * b),
    less: [number, big, day].map((type) => on([type, type], boolean, (a, b) => a < b, { ifNull: false })),
    logicalAnd: on([boolean, boolean], boolean, (a, b) => a() && b(), { lazy: true }),
    ifElse: on([boolean, T, T], T, (test, yes, no) => (test() ? yes() : no()), { lazy: true }),
    coalesce: on([optional(T), T], T, (a, b) => a() ?? b(), { lazy: true }),
    arrayLiteral: on([], list(T), (items) => items, { rest: [T], pure: true }),
    objectLiteral: on(
      [],
      map(T, U),
      (parts) => new Map(parts.flatMap((key, at) => (at % 2 ? [] : [[key, parts[at + 1]]]))),
      { rest: [T, U] },
    ),
  },
  functions: {
    round: on([number], number, (x, digits = 0) => Number(x.toFixed(digits)), { optional: [number], help: "Rounds." }),
    max: on([number], number, (first, others) => others.reduce((a, b) => Math.max(a, b), first), { rest: [number] }),
    sum: [
      on([list(T), types.function([T], number)], number, (all, of) => all.reduce((sum, each) => sum + of(each), 0), {
        runAsync: sumAsync,
      }),
      on([list(T), types.function([T], big)], big, (all, of) => all.reduce((sum, each) => sum + of(each), 0n)),
    ],
    bind: on([T, types.function([T], U)], U, (value, body) => body(value)),
    first: on([list(T)], optional(T), (all) => all[0] ?? null),
    loosen: on([dynamic], dynamic, (value) => value),
    rate: on([string], number, async (currency) => ({ EUR: 2, USD: "3" })[currency], { async: true, external: true }),
  },
  methods: {
    upper: on([string], string, (text) => text.toUpperCase()),
    map: on([list(T), types.function([T], U)], list(U), (all, change) => all.map((each) => change(each))),
  },
};

export const checker = defineChecker(options);

export const typeOf = (text, given) => checker.nameOf(checker.check(text, given).type);

/** Each problem as `CODE text at fault: message`. */
export const problemsIn = (source, given, by = checker) =>
  by
    .check(source, given)
    .problems.map(({ code, span, message }) => `${code} ${span.source.slice(span.start, span.end)}: ${message}`);

export const runnerFor =
  (codegen) =>
  (source, data, by = checker) =>
    compile(by.check(source).tree, by.context, { codegen })(data);
