import { checkFunction } from "../arguments.js";
import { checkExpr } from "../nodes/node.js";
import type { Expr } from "../types/expr.js";

export type Generator = (node: Expr) => Expr;

export function composed(generators: readonly Generator[]): Generator | undefined {
  const steps = generators.map((generator) => nodeHook("generator", generator));
  return steps.length > 0 ? unnested("generator", (node) => steps.reduce((made, step) => step(made), node)) : undefined;
}

export function nodeHook(option: string, hook: Generator): Generator {
  const run = unnested(option, hook);
  return (node) => {
    const made = run(node);
    checkExpr(`The result of a domain's ${option}`, made);
    return made;
  };
}

/** A hook that builds nodes in its own domain would otherwise call itself for ever. */
export function unnested<T>(option: string, hook: (input: T) => T): (input: T) => T {
  checkFunction(`The option ${option}`, hook);
  let running = false;
  return (input) => {
    if (running) return input;
    running = true;
    try {
      return hook(input);
    } finally {
      running = false;
    }
  };
}
