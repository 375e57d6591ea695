import { parseExpressionAt } from "acorn";
import { type Expr, parse, rewrite, rule, spanOf } from "espalier";
import { simplify } from "mathjs";
import { race, seeded } from "../harness.js";
import { workloads } from "../workloads.js";

const longSum = Array.from({ length: 1000 }, (_, at) => `x${at} * ${at}.5`).join(" + ");

for (const [title, texts] of [
  ["parsing short formulas", workloads.map(({ text }) => text)],
  ["parsing a sum of 1,000 products", [longSum]],
] as const) {
  race<string>({
    title,
    inputs: () => texts,
    contenders: {
      parse: (text) => spanOf(parse(text))?.end,
      acorn: (text) => parseExpressionAt(text, 0, { ecmaVersion: 2022 }).end,
    },
    ratios: [["parse", "acorn", 1]],
  });
}

const IDENTITIES = [
  ["$a * 1", "$a"],
  ["$a + 0", "$a"],
  ["$a / 1", "$a"],
  ["$a - 0", "$a"],
] as const;
const rules = IDENTITIES.map(([from, to]) => rule(from, to));
const mathRules = IDENTITIES.map((sides) => sides.join(" -> ").replaceAll("$a", "n"));

function formulas(): string[] {
  const random = seeded(3);
  const name = (): string => "pqrstuvw".charAt(Math.floor(random() * 8));
  return Array.from(
    { length: 40 },
    () => `(${name()} * 1 + 0) / (${name()} - 0) - (${name()} / 1 - ${name()} * 1) / (${name()} + 0)`,
  );
}

race<string>({
  title: "parsing and rewriting, with the same four rules",
  inputs: formulas,
  contenders: {
    rewrite: (text): Expr => rewrite(parse(text), rules),
    "mathjs simplify": (text) => simplify(text, mathRules),
  },
  comparable: String,
  ratios: [["rewrite", "mathjs simplify", 0.1]],
});
