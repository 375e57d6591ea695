import espalier = require("espalier");
import contexts = require("espalier/contexts");
import core = require("espalier/core");
import grammar = require("espalier/grammar");
import transforms = require("espalier/transforms");
import patterns = require("ts-pattern");

// These need declarations that name Espalier's types from CommonJS.
export const negated = core.lit(1).neg();
export const Positive = grammar.terminal({ amount: patterns.P.number.positive() });

/** ts-pattern has types of its own for CommonJS. */
export const held = (leaf: espalier.Infer<typeof Positive>): number => leaf.value.amount;

async function main(): Promise<void> {
  const sum = core.lit(1).add(2);
  const isSum: true = grammar.matches(sum, grammar.plus(grammar._, grammar._));
  const value: number = contexts.compile(sum)();
  const found = [isSum, value, transforms._left(sum).value].join();
  if (found !== "true,3,1") throw new Error(`The subpaths gave ${found}.`);

  const parts = Object.entries({ ...core, ...grammar, ...contexts, ...transforms });
  for (const whole of [espalier, await import("espalier")]) {
    const copied = parts.filter(([name, part]) => Reflect.get(whole, name) !== part);
    if (copied.length > 0) throw new Error(`There are two copies of ${copied.map(([name]) => name)}.`);
  }
}

void main();
