// The paths that a language of one's own takes: lazy handlers, async, and a stranger's new text.

import { parse as parseCel } from "@marcbachmann/cel-js";
import { callableContext, compile, deferred, evaluate, parse, sandboxContext, withNames } from "espalier";
import { race, raceAsync, seeded } from "../harness.js";
import { type Row, rows } from "../workloads.js";

const CONDITION = parse("a > 20 && b < 90 && (c > 50 || a > b)");
const lazy = callableContext({ logicalAnd: deferred((a, b) => a() && b()), logicalOr: deferred((a, b) => a() || b()) });
const plain = callableContext({ logicalAnd: (ev, a, b) => ev(a) && ev(b), logicalOr: (ev, a, b) => ev(a) || ev(b) });

race<Row>({
  title: `&& and || as a user's handlers: ${CONDITION}`,
  inputs: rows,
  contenders: {
    "by hand": (r) => r.a > 20 && r.b < 90 && (r.c > 50 || r.a > r.b),
    deferred: compile(CONDITION, lazy),
    "plain handlers": compile(CONDITION, plain),
  },
  ratios: [
    ["deferred", "by hand", 2],
    ["plain handlers", "by hand", 30],
  ],
});

const rate = async (n: number): Promise<number> => n / 2;
const AWAITING = parse("rate(a) + rate(b) * rate(c)");

await raceAsync<Row>({
  title: `async: ${AWAITING}`,
  inputs: rows,
  contenders: {
    "by hand": async (r) => (await rate(r.a)) + (await rate(r.b)) * (await rate(r.c)),
    async: compile(AWAITING, withNames({ rate }), { async: true }),
    "async, in the sandbox": compile(AWAITING, sandboxContext({ rate }), { async: true }),
    "async, no codegen": compile(AWAITING, withNames({ rate }), { async: true, codegen: false }),
  },
  ratios: [
    ["async", "by hand", 3],
    ["async, in the sandbox", "by hand", 3],
    ["async, no codegen", "by hand"],
  ],
});

const random = seeded(4);
const sandbox = sandboxContext();
const record = { a: 45.5, b: 50.5, c: 3.5 };
const constant = (): string => (1 + random() * 99).toFixed(3);
const texts = Array.from(
  { length: 500 },
  () => `(b - a) / b * ${constant()} > c && a * ${constant()} - c < b + ${constant()}`,
);

race<string>({
  title: `from new text to its first value: ${texts[0]}`,
  inputs: () => texts,
  contenders: {
    "cel-js": (text) => parseCel(text)(record),
    evaluate: (text) => evaluate(parse(text), sandbox, record),
    compile: (text) => compile(parse(text), sandbox)(record),
  },
  ratios: [
    ["evaluate", "cel-js", 3],
    ["compile", "cel-js"],
  ],
});
