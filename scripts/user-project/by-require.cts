import espalier = require("espalier");
import checker = require("espalier/checker");
import contexts = require("espalier/contexts");
import core = require("espalier/core");
import formulas = require("espalier/formulas");
import grammar = require("espalier/grammar");
import transforms = require("espalier/transforms");
import patterns = require("ts-pattern");

// These need declarations that name Espalier's types from CommonJS.
export const negated = core.lit(1).neg();
export const Positive = grammar.terminal({ amount: patterns.P.number.positive() });
export const typed = checker.defineChecker({ variables: { price: checker.types.number } });
export const orders = formulas.defineFormulas({ fields: { price: formulas.types.decimal } });

/** ts-pattern has types of its own for CommonJS. */
export const held = (leaf: espalier.Infer<typeof Positive>): number => leaf.value.amount;

async function main(): Promise<void> {
  const sum = core.lit(1).add(2);
  const isSum: true = grammar.matches(sum, grammar.plus(grammar._, grammar._));
  const value: number = contexts.compile(sum)();
  const problems = typed.check("prise").problems.length;
  const tripled = orders.compile("price * 3")({ price: "0.1" });
  const found = [isSum, value, transforms._left(sum).value, problems, tripled].join();
  if (found !== "true,3,1,1,0.3") throw new Error(`The subpaths gave ${found}.`);

  const parts = Object.entries({ ...core, ...grammar, ...contexts, ...transforms, ...checker });
  for (const whole of [espalier, await import("espalier")]) {
    const copied = parts.filter(([name, part]) => Reflect.get(whole, name) !== part);
    if (copied.length > 0) throw new Error(`There are two copies of ${copied.map(([name]) => name)}.`);
  }
}

void main();
