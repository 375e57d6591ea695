import { checkFunction, checkOptions } from "../arguments.js";
import { type DomainRules, rulesOf } from "../domains/domain.js";
import { type Form, isWord, OPERAND } from "../syntax/form.js";
import { declareSyntax, syntaxOf } from "../syntax/syntax.js";
import type { Domain } from "../types/domain.js";
import { FormWriter } from "../writing/form-writer.js";
import type { AnyDomainOptions } from "./define-domain.js";

/** Whether it is a prefix, infix or postfix operator of one token. */
function isOneToken({ variants, fixity, role }: Form): boolean {
  const [{ steps = [], loop } = {}, ...others] = variants;
  const operands = steps.filter((step) => step === OPERAND).length;
  const isPlain = others.length === 0 && !loop && !role && fixity !== "literal";
  return isPlain && steps.filter(isWord).length === 1 && steps.length === operands + 1;
}

/** How a new domain reads and writes text. `self` gives that domain, once it is made. */
export function textRules(
  { syntax: options, operators }: AnyDomainOptions,
  parent: Domain,
  self: () => Domain,
): Pick<DomainRules, "syntax" | "notations" | "writer"> {
  const isAsParent = options === undefined && operators === undefined;
  const syntax = isAsParent
    ? rulesOf(parent).syntax
    : declareSyntax(options, operators === undefined ? [] : operators, syntaxOf(parent));
  const declared = syntax?.declared ?? [];
  const notations = declared.filter(isOneToken);
  const needsForms = syntax?.vocabulary.isDeclared || notations.length < declared.length;
  return { syntax, notations, writer: needsForms ? () => new FormWriter(self(), false) : undefined };
}

/** A domain's own functions come first, and then its parent's. */
export function valueRules(
  values: AnyDomainOptions["values"] = {},
  { showOwn, sameOwn }: DomainRules,
): Pick<DomainRules, "showOwn" | "sameOwn"> {
  checkOptions("The option values", values, ["show", "equals"]);
  const { show, equals } = values;
  if (show !== undefined) checkFunction("The option show", show);
  if (equals !== undefined) checkFunction("The option equals", equals);
  return {
    showOwn: show ? (value) => show(value) ?? showOwn?.(value) : showOwn,
    sameOwn: equals ? (first, second) => equals(first, second) ?? sameOwn?.(first, second) : sameOwn,
  };
}
