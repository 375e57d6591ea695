import { seeded } from "./harness.js";

export interface Row {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly country: string;
  readonly account: { readonly age: number; readonly active: boolean };
}

/** One formula, as each contender writes it. */
export interface Workload {
  readonly name: string;
  readonly text: string;
  readonly byHand: (row: Row) => unknown;
  /** The same over the arguments a, b and c, where it needs no others. */
  readonly byHandOnArguments?: (a: number, b: number, c: number) => unknown;
  readonly logic: object;
  readonly filtrex: string;
  readonly mathjs: string;
}

export function rows(): Row[] {
  const random = seeded(1);
  return Array.from({ length: 500 }, () => ({
    a: random() * 100,
    b: random() * 100 + 1,
    c: random() * 100,
    country: ["NO", "PT", "JP"][Math.floor(random() * 3)] ?? "",
    account: { age: Math.floor(random() * 90), active: random() < 0.7 },
  }));
}

export const functions = { max: Math.max, sqrt: Math.sqrt, abs: Math.abs };

const [a, b, c] = [{ var: "a" }, { var: "b" }, { var: "c" }];
const ARITHMETIC = "(b - a) / b * 100 + (a * 3 - c) * (c + 2) - a / (b + 7)";
const CALLS = "max(a, b) + sqrt(c) * abs(a - b)";

export const workloads: readonly Workload[] = [
  {
    name: "arithmetic",
    text: ARITHMETIC,
    byHand: (r) => ((r.b - r.a) / r.b) * 100 + (r.a * 3 - r.c) * (r.c + 2) - r.a / (r.b + 7),
    byHandOnArguments: (a, b, c) => ((b - a) / b) * 100 + (a * 3 - c) * (c + 2) - a / (b + 7),
    logic: {
      "-": [
        {
          "+": [
            { "*": [{ "/": [{ "-": [b, a] }, b] }, 100] },
            { "*": [{ "-": [{ "*": [a, 3] }, c] }, { "+": [c, 2] }] },
          ],
        },
        { "/": [a, { "+": [b, 7] }] },
      ],
    },
    filtrex: ARITHMETIC,
    mathjs: ARITHMETIC,
  },
  {
    name: "conditionals",
    text: "a < 20 ? b * 2 : a > b && c > 50 ? a - c : b + c",
    byHand: (r) => (r.a < 20 ? r.b * 2 : r.a > r.b && r.c > 50 ? r.a - r.c : r.b + r.c),
    byHandOnArguments: (a, b, c) => (a < 20 ? b * 2 : a > b && c > 50 ? a - c : b + c),
    logic: {
      if: [
        { "<": [a, 20] },
        { "*": [b, 2] },
        { and: [{ ">": [a, b] }, { ">": [c, 50] }] },
        { "-": [a, c] },
        { "+": [b, c] },
      ],
    },
    filtrex: "if a < 20 then b * 2 else if a > b and c > 50 then a - c else b + c",
    mathjs: "a < 20 ? b * 2 : a > b and c > 50 ? a - c : b + c",
  },
  {
    name: "record filter",
    text: 'account.active && account.age >= 18 && (country === "NO" || a > 80)',
    byHand: (r) => r.account.active && r.account.age >= 18 && (r.country === "NO" || r.a > 80),
    logic: {
      and: [
        { var: "account.active" },
        { ">=": [{ var: "account.age" }, 18] },
        { or: [{ "===": [{ var: "country" }, "NO"] }, { ">": [a, 80] }] },
      ],
    },
    filtrex: 'active of account and age of account >= 18 and (country == "NO" or a > 80)',
    mathjs: 'account.active and account.age >= 18 and (equalText(country, "NO") or a > 80)',
  },
  {
    name: "calls",
    text: CALLS,
    byHand: (r) => Math.max(r.a, r.b) + Math.sqrt(r.c) * Math.abs(r.a - r.b),
    byHandOnArguments: (a, b, c) => Math.max(a, b) + Math.sqrt(c) * Math.abs(a - b),
    logic: { "+": [{ max: [a, b] }, { "*": [{ sqrt: [c] }, { abs: [{ "-": [a, b] }] }] }] },
    filtrex: CALLS,
    mathjs: CALLS,
  },
];
