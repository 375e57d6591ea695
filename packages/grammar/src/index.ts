/**
 * Grammars: which trees belong to a language, and why one does not.
 *
 * @module espalier/grammar
 */

export { and_ } from "./combinators/and.js";
export { capture } from "./combinators/capture.js";
export { if_ } from "./combinators/if.js";
export { named } from "./combinators/named.js";
export { not_ } from "./combinators/not.js";
export { or_ } from "./combinators/or.js";
export { rec } from "./combinators/rec.js";
export { rules } from "./combinators/rules.js";
export { switch_ } from "./combinators/switch.js";
export { otherwise, when } from "./combinators/when.js";
export * from "./elements/access.js";
export * from "./elements/arithmetic.js";
export * from "./elements/assignment.js";
export { lambdaExpr } from "./elements/lambda.js";
export { _, nullaryExpr, terminal } from "./elements/leaves.js";
export * from "./elements/logic.js";
export { binaryExpr, naryExpr, type OperatorElement, unaryExpr, vararg } from "./elements/nodes.js";
export { convertibleTo, exact, type ValuePattern } from "./elements/patterns.js";
export type { Explanation } from "./explain/explanation.js";
export { MatchError } from "./explain/match-error.js";
export { isGrammar } from "./grammar.js";
export { assertMatches, assertMatchesNot, explain, matches } from "./matches.js";
export type { GivenBy, Grammar, GrammarDefinition, Self, ShapeOf, Vararg } from "./types/grammar.js";
export type { Branch, Infer } from "./types/infer.js";
export type { Matches } from "./types/matches.js";
export type { Checked } from "./types/narrowing.js";
export type { PatternShape } from "./types/patterns.js";
export type { Rules } from "./types/rules.js";
export type { Primitive, Selector, Transform } from "./types/transform.js";
