/**
 * Contexts, which give a tree its value, and the two ways to run one.
 *
 * @module espalier/contexts
 */

export { charge, type Work } from "./budget/meter.js";
export { type CompileOptions, compile } from "./compile.js";
export type { Context } from "./context.js";
export { type DefaultContext, defaultContext } from "./default-context.js";
export { evaluate } from "./evaluate.js";
export type { Evaluator, NodeEvaluator } from "./evaluator.js";
export { callableContext } from "./handlers/callable-context.js";
export { deferred, type Handler } from "./handlers/deferred.js";
export { type EagerHandler, eager } from "./handlers/eager.js";
export { perNode } from "./handlers/per-node.js";
export { place } from "./handlers/place.js";
export { unhandled } from "./handlers/unhandled.js";
export { EvaluationError } from "./locating/evaluation-error.js";
export { nullContext } from "./null-context.js";
export { sandboxContext } from "./sandbox/sandbox-context.js";
export type { Handlers } from "./types/handlers.js";
export { withNames } from "./with-names.js";
