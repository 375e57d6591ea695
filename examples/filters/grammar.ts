// A table's language. As a transform, `Condition` says which operator a node is and what its operands are.

import {
  _,
  _left,
  _right,
  arrayLiteral,
  binaryExpr,
  call,
  constant,
  function_,
  type Grammar,
  logicalAnd,
  logicalNot,
  logicalOr,
  member,
  named,
  negate,
  or_,
  rec,
  type Self,
  terminal,
  vararg,
  when,
} from "espalier";
import { constantOf, valueOfConstant } from "./constants.js";
import type { Field } from "./fields.js";
import type { Kind } from "./kinds.js";
import { BUILT_IN, type Meaning } from "./operators.js";

export type Operand = { readonly field: Field } | { readonly value: unknown };

export interface Condition {
  readonly meaning: Meaning;
  readonly left: Operand;
  readonly right: Operand;
}

export type ConditionGrammar = Grammar<unknown, Condition>;

/** Turns a tree into the grammar that matches only it. */
const Exactly = rec((self: Self<Grammar>) =>
  or_(
    when(terminal(_), (leaf) => terminal(leaf)),
    when(member(self, self), call(member, call(self, _left), call(self, _right))),
    when(function_(self), call(function_, call(self, _left))),
  ),
);

export function conditionsOf(fields: readonly Field[], meanings: readonly Meaning[]): ConditionGrammar {
  const known = fields.map((field) => ({
    kind: field.kind,
    grammar: when(named(String(field.tree), Exactly(field.tree)), constant({ field })),
  }));
  const Fields = (kind: Kind): Grammar<unknown, Operand> =>
    or_(...known.filter((each) => each.kind === kind).map((each) => each.grammar));
  const Constant = (kind: Kind): Grammar<unknown, Operand> =>
    when(constantOf(kind), (node) => ({ value: valueOfConstant(node) }));
  const Either = (kind: Kind): Grammar<unknown, Operand> => or_(Fields(kind), Constant(kind));

  const comparisons = meanings.map((meaning) => {
    const [Left, Right] = [Either(meaning.left), (meaning.prepare ? Constant : Either)(meaning.right)];
    const read = call((left, right) => ({ meaning, left, right }), call(Left, _left), call(Right, _right));
    return when(binaryExpr(meaning.tag, Left, Right), read);
  });
  // A boolean field alone means `field === true`.
  const flags = BUILT_IN.filter(({ tag, left }) => tag === "equalTo" && left === "boolean").map((meaning) =>
    when(
      Fields("boolean"),
      call((left) => ({ meaning, left, right: { value: true } }), Fields("boolean")),
    ),
  );
  return or_(...comparisons, ...flags);
}

export const filtersOf = (Condition: ConditionGrammar): Grammar =>
  rec((self) => or_(Condition, logicalAnd(self, self), logicalOr(self, self), logicalNot(self)));

/** A domain checks each node as it is built. These are checked later, when they become a condition's operand. */
export const Unfinished: Grammar = named(
  "an operand",
  or_(member(_, _), function_(vararg(_)), arrayLiteral(vararg(_)), negate(_)),
);
