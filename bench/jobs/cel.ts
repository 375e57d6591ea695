// examples/cel against two other implementations of CEL, each with and without declared types.

import { CelScalar, celEnv, listType, mapType, parse as parseBuf, plan } from "@bufbuild/cel";
import { Environment } from "@marcbachmann/cel-js";
import { compileCel } from "../../examples/cel/cel.js";
import { race, seeded } from "../harness.js";

type Request = {
  readonly user: { readonly name: string; readonly email: string; readonly roles: string[] };
  readonly method: string;
  readonly path: string;
  readonly used: bigint;
  readonly amount: bigint;
  readonly quota: bigint;
  readonly scores: bigint[];
};

const variables = {
  user: "map(string, dyn)",
  method: "string",
  path: "string",
  used: "int",
  amount: "int",
  quota: "int",
  scores: "list(int)",
};

function inputs(): Request[] {
  const random = seeded(7);
  const below = (count: number): number => Math.floor(random() * count);
  const pick = (...words: string[]): string => words[below(words.length)] ?? "";
  return Array.from({ length: 200 }, () => ({
    user: {
      name: pick("ada", "bo", "cy"),
      email: pick("ada@example.com", "bo@example.com", "cy@example.org"),
      roles: [pick("viewer", "editor"), pick("sales", "audit"), pick("team-a", "admin", "guest")],
    },
    method: pick("GET", "GET", "HEAD", "POST"),
    path: pick("/api/orders", "/api/users/7", "/api/internal/keys", "/health"),
    used: BigInt(below(800)),
    amount: BigInt(below(300)),
    quota: BigInt(1000 + below(500)),
    scores: Array.from({ length: 10 }, () => BigInt(below(103))),
  }));
}

const policies: [title: string, text: string, byHand: (request: Request) => boolean][] = [
  [
    "strings",
    'path.startsWith("/api/") && !path.contains("internal") && (method in ["GET", "HEAD"] || user.name == "ada") && user.email.endsWith("@example.com")',
    ({ path, method, user }) =>
      path.startsWith("/api/") &&
      !path.includes("internal") &&
      (method === "GET" || method === "HEAD" || user.name === "ada") &&
      user.email.endsWith("@example.com"),
  ],
  [
    "integers",
    "amount > 0 && used + amount * 2 <= quota && (amount % 10 != 0 || quota - used > 500)",
    ({ amount, used, quota }) =>
      amount > 0n && used + amount * 2n <= quota && (amount % 10n !== 0n || quota - used > 500n),
  ],
  [
    "macros",
    'user.roles.exists(r, r == "admin" || r.startsWith("team-")) && scores.all(s, s <= 100) && size(scores.filter(s, s > 50)) >= 3',
    ({ user, scores }) =>
      user.roles.some((r) => r === "admin" || r.startsWith("team-")) &&
      scores.every((s) => s <= 100n) &&
      scores.filter((s) => s > 50n).length >= 3,
  ],
];

const celJs = new Environment({ unlistedVariablesAreDyn: true });
const celJsTyped = new Environment();
for (const [name, type] of Object.entries(variables))
  celJsTyped.registerVariable(name, type.replace(/\((.*)\)/, "<$1>"));

const { STRING, INT, DYN } = CelScalar;
const buf = celEnv();
const bufTyped = celEnv({
  variables: {
    user: mapType(STRING, DYN),
    method: STRING,
    path: STRING,
    used: INT,
    amount: INT,
    quota: INT,
    scores: listType(INT),
  },
});

for (const [title, text, byHand] of policies) {
  race<Request>({
    title: `CEL, ${title}: ${text}`,
    inputs,
    contenders: {
      "by hand": byHand,
      compileCel: compileCel(text),
      "compileCel, typed": compileCel(text, { variables }),
      "cel-js": celJs.parse(text),
      "cel-js, typed": celJsTyped.parse(text),
      "@bufbuild/cel": plan(buf, parseBuf(text)),
      "@bufbuild/cel, typed": plan(bufTyped, parseBuf(text)),
    },
    ratios: [
      ["compileCel", "cel-js", 0.33],
      ["compileCel", "@bufbuild/cel", 0.33],
      ["compileCel, typed", "cel-js, typed", 0.33],
      ["compileCel, typed", "@bufbuild/cel, typed", 0.33],
      ["by hand", "cel-js, typed"],
    ],
  });
}
