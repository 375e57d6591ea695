/**
 * Expressions, domains, text and storage.
 *
 * @module espalier/core
 */

import { installMethods } from "./methods/install.js";

export { type DomainOptions, defineDomain } from "./defining/define-domain.js";
export { commonDomain, isSubDomainOf } from "./domains/deduction.js";
export { defaultDomain, isDomain } from "./domains/domain.js";
export { type ErrorCode, EspalierError } from "./errors.js";
export { arityOf, child, domainOf, isLeaf, left, right, spanOf, tagOf, value } from "./nodes/access.js";
export { leafClass, type OwnLeaf } from "./nodes/leaf-class.js";
export { _1, _2, _3, _4, arg, asExpr, lit, nullary, ref, variable } from "./nodes/leaves.js";
export { isExpr, type Span } from "./nodes/node.js";
export { builderFor, type OperatorBuilder } from "./nodes/operator-builder.js";
export { type LazyFunction, lazyFunction, operation, unpackExpr } from "./nodes/unpack-expr.js";
export { withSpan } from "./nodes/with-span.js";
export { ParameterList } from "./parameter-list.js";
export { Placeholder } from "./placeholder.js";
export { expr } from "./reading/expr-template.js";
export { isMissing } from "./reading/missing.js";
export type { ParseOptions } from "./reading/options.js";
export { parse } from "./reading/parse.js";
export { ParseError } from "./reading/parse-error.js";
export { type PartialParse, parsePartial } from "./reading/parse-partial.js";
export { quote } from "./reading/quote.js";
export { type Token, tokenize } from "./reading/tokenize.js";
export { Ref } from "./ref.js";
export type { Codec, StoredExpr } from "./storage/format.js";
export { type FromJSONOptions, fromJSON } from "./storage/from-json.js";
export { toJSON } from "./storage/to-json.js";
export type { FormSyntax, LiteralSyntax, OperatorSyntax, SyntaxHint, SyntaxOptions } from "./syntax/declaration.js";
export { deepCopy, inDomain } from "./trees/copy.js";
export { toDot, toMermaid } from "./trees/diagrams.js";
export { displayExpr } from "./trees/display.js";
export { equals } from "./trees/equals.js";
export { isLambda, lambda, parametersOf } from "./trees/lambda.js";
export { makeExpr } from "./trees/make-expr.js";
export { variablesOf } from "./trees/variables-of.js";
export { flatten, walk } from "./trees/walk.js";
export type { AsExpr, Built, LeafIn } from "./types/building.js";
export type { DefaultDomain, Domain, DomainTraits, ExprIn } from "./types/domain.js";
export type {
  Argument,
  ArityOf,
  ChildOf,
  DomainOf,
  Expr,
  Leaf,
  Operation,
  ResultOf,
  TagOf,
  Terminal,
  ValueOf,
  Variable,
} from "./types/expr.js";
export type { BuiltInTag } from "./types/operators.js";
export { print } from "./writing/print.js";

// Nodes know nothing of what acts on them, so they get their methods here, above everything that those call.
installMethods();
