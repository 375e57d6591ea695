import { compile, evaluate } from "espalier";

/** The three ways to run a tree, which must agree. Each takes the tree, the context and the arguments. */
export const evaluators = [
  ["evaluate", evaluate],
  ["compile", (e, context, ...args) => compile(e, context)(...args)],
  ["compile without codegen", (e, context, ...args) => compile(e, context, { codegen: false })(...args)],
];
