import { checkOptions, isPlainObject, refuse } from "../arguments.js";
import { checkDomain, isDomain, rulesOf } from "../domains/domain.js";
import { checkExpr } from "../nodes/node.js";
import { checkSize, TEXT_LIMIT, tooLong } from "../trees/size-limit.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { FormWriter } from "./form-writer.js";
import { type Writer, writerOf } from "./writer.js";

function writerFor(e: Expr, options: unknown): Writer {
  if (isDomain(options)) refuse("print", "the domain as an option, { syntax: domain }", options);
  // Whatever else comes second is ignored, such as the index in `trees.map(print)`.
  const given = isPlainObject(options) ? options : {};
  checkOptions("print", given, ["syntax"]);
  const { syntax = rulesOf(e.domain).syntax?.vocabulary.isDeclared ? e.domain : undefined } = given;
  if (syntax === undefined) return writerOf(e.domain);
  checkDomain("The option syntax", syntax);
  return new FormWriter(syntax, true);
}

/**
 * The tree as text, with conventional spacing and only the parentheses that it needs. The text is in the syntax of the
 * domain that the option `syntax` names, or else of the tree's domain. For a parsed tree, {@link parse} reads it back
 * as an equal tree.
 *
 * Where no syntax was declared or asked for, a custom tag with no operator is written as a call, and a value with no
 * literal form in angle brackets. So store built trees with {@link toJSON}.
 *
 * @param e The tree to write.
 * @param options Which syntax to write.
 * @param options.syntax The domain whose syntax is written, in place of the tree's own.
 * @throws `NOT_PRINTABLE` for a tree that a declared syntax, or one that was asked for, cannot say.
 * @throws `LIMIT_EXCEEDED` past 10,000,000 nodes, counting a shared node each time.
 * @group Text
 * @example
 * print(lit(9).sub(lit(4).sub(1))); // => "9 - (4 - 1)"
 * const Words = defineDomain({ name: "Words", operators: [{ tag: "logicalAnd", token: "and", fixity: "infix" }] });
 * print(parse("a && b"), { syntax: Words }); // => "a and b"
 */
export function print(e: Expr, options: { readonly syntax?: Domain } | undefined): string;
/** @hidden */
export function print(e: Expr): string;
export function print(e: Expr, options?: unknown): string {
  checkExpr("print", e);
  checkSize("print", e);
  const text = writerFor(e, options).textOf(e, TEXT_LIMIT);
  return text.length > TEXT_LIMIT ? tooLong("print") : text;
}
