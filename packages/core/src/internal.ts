// What the other packages need of this one. Users cannot import it.

export {
  checkFunction,
  checkIndex,
  checkLimit,
  checkName,
  checkOptions,
  refuse,
} from "./arguments.js";
export { isForeignGrammar, OURS } from "./copies.js";
export { checkDomain, rulesOf } from "./domains/domain.js";
export { GUARD } from "./domains/guard.js";
export { spellingOf } from "./domains/spelling.js";
export { fail } from "./errors.js";
export {
  buildLeaf,
  buildNode,
  describesLeaf,
  hasChildren,
  keepParameters,
  withChildren,
  withValue,
  wrap,
} from "./nodes/construct.js";
export {
  checkExpr,
  checkNotForeign,
  childAt,
  codeOf,
  isDeep,
  isLeafNode,
  placeOf,
  sizeOf,
  stamp,
  stampOf,
  verdictsOf,
} from "./nodes/node.js";
export { placed } from "./nodes/with-span.js";
export {
  arityWanted,
  CUSTOM_LEAF,
  CUSTOM_OPERATOR,
  isLink,
  isOptional,
  isSpelledOut,
  type Operator,
  operators,
  TERMINAL,
} from "./operators/operator.js";
export type { Meaning } from "./operators/table.js";
export { variableName } from "./placeholder.js";
export { hasPrototype, isDate, isInstance, isMap, isObject, isPlainObject, isSet, kindOf } from "./realms.js";
export { clip, describe, listOf, showValue } from "./show-value.js";
export { syntaxOf } from "./syntax/syntax.js";
export {
  afterwards,
  andThen,
  collect,
  explainOverflow,
  HALTED,
  onFailure,
  PAUSED,
  type Pending,
  pause,
  resume,
  type Stack,
  settle,
} from "./trampoline.js";
export { sameValue } from "./trees/equals.js";
export { foldGraph, foldUp, pathTo } from "./trees/fold-up.js";
export { temporaryName } from "./trees/lambda.js";
export { operandsIn } from "./trees/make-expr.js";
export { freeNamesIn, mapFree, renameFree, replaceFree, takeFreshName, withParameters } from "./trees/replace-free.js";
export { freeVariablesIn, namesBoundBy } from "./trees/scope.js";
export { operandsUnder } from "./trees/walk.js";
export type { AsNodes, Literal } from "./types/building.js";
export type { Callback } from "./types/callback.js";
export type { Clauses, LeafClause, LogicClause, NodeClause } from "./types/clauses.js";
export type { Inferred } from "./types/inferred.js";
export type { TagsWith } from "./types/operators.js";
export type { Infers, Passed, Refused } from "./types/refusal.js";
export type { IsUnion, Scope, SHAPE, Shaped, TopScope, Undecided, Unnamed } from "./types/shape.js";
export type { IsDistinctive } from "./types/value-verdict.js";
export type { Verdict } from "./types/verdict.js";
export { writeName } from "./writing/leaves.js";
export { locate, underline } from "./writing/underline.js";
export { printUpTo, writerOf } from "./writing/writer.js";
