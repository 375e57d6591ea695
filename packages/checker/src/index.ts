/**
 * Types for a language of your own: checking, running what was checked, and help for editors.
 *
 * @module espalier/checker
 */

export { type Checker, type CheckOptions, type CheckResult, defineChecker } from "./checker.js";
export type { Problem } from "./checking/problem.js";
export type { Completion } from "./editor/complete.js";
export type { CheckerOptions } from "./language.js";
export { type Overload, overload } from "./overload.js";
export { fromSchema } from "./schemas/from-schema.js";
export { shortCircuit } from "./short-circuit.js";
export type { RecordInput, TypeInput, TypeValue } from "./types/values.js";
export { types } from "./typing/constructors.js";
export type { Type } from "./typing/type.js";
