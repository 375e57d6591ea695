/**
 * Contexts, which give a tree its value, and the two ways to run one.
 *
 * @module espalier/contexts
 */

export { callableContext } from "./callable-context.js";
export { compile } from "./compile.js";
export type { Context } from "./context.js";
export { type DefaultContext, defaultContext } from "./default-context.js";
export { type EagerHandler, eager } from "./eager.js";
export { evaluate } from "./evaluate.js";
export type { Evaluator } from "./evaluator.js";
export { nullContext } from "./null-context.js";
export { sandboxContext } from "./sandbox-context.js";
export type { Handlers } from "./types/handlers.js";
export { unhandled } from "./unhandled.js";
export { withNames } from "./with-names.js";
