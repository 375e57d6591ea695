/**
 * Transforms, environments, rewriting and editing.
 *
 * @module espalier/transforms
 */

export { _makeExpr, call, lazy, make } from "./call.js";
export type { ExprDraft } from "./editing/draft.js";
export { edit } from "./editing/edit.js";
export { applyPatches, editWithPatches, type Patch } from "./editing/patches.js";
export { _data, _env, _envVar, asEnv, type Env, envVar, hasEnvVar } from "./environment.js";
export { _default, _eval } from "./evaluation.js";
export { externalTransform, externalTransforms } from "./external.js";
export { type Fold, fold, foldTree, reverseFold, reverseFoldTree } from "./folds.js";
export { type Pack, pack } from "./pack.js";
export { passThrough } from "./pass-through.js";
export {
  _byRef,
  _byVal,
  _child,
  _deepCopy,
  _expr,
  _flatten,
  _left,
  _right,
  _state,
  _value,
  _void,
  constant,
  primitive,
} from "./primitives.js";
export { type RewriteOptions, type RewriteStep, rewrite } from "./rewriting/rewrite.js";
export { type Rule, rule } from "./rewriting/rule.js";
export { substitute } from "./rewriting/substitute.js";
export type { Captures } from "./types/captures.js";
