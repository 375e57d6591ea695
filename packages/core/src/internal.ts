// What the other packages need of this one. Users cannot import it.

export * from "./arguments.js";
export { checkDomain } from "./domains/domain.js";
export { GUARD, type GuardSource } from "./domains/guard.js";
export { fail } from "./errors.js";
export * from "./nodes/construct.js";
export * from "./nodes/node.js";
export * from "./operators/operator.js";
export type { Meaning } from "./operators/table.js";
export { variableName } from "./placeholder.js";
export * from "./show-value.js";
export { instantiate } from "./text/instantiate.js";
export { printUpTo } from "./text/print.js";
export { locate, underline } from "./text/underline.js";
export * from "./trampoline.js";
export { sameValue } from "./trees/equals.js";
export * from "./trees/fold-up.js";
export { freeVariablesIn, namesBoundBy } from "./trees/scope.js";
export { operandsUnder } from "./trees/walk.js";
export type { AsNodes, Literal } from "./types/building.js";
export type { Callback } from "./types/callback.js";
export type * from "./types/clauses.js";
export type { Inferred } from "./types/inferred.js";
export type { TagsWith } from "./types/operators.js";
export type * from "./types/shape.js";
export type { IsDistinctive } from "./types/value-verdict.js";
export type { Verdict } from "./types/verdict.js";
