// The four ways in which the text or the tree of a rule writes a capture:
//
//   f($a)        an operand          $a.$k        a member's name, or a form's <name>
//   f(...$rest)  remaining operands  $x => $body  a lambda's parameter

import type { Expr } from "@espalier/core";
import {
  foldUp,
  namesBoundBy,
  operators,
  placeOf,
  variableName,
  withChildren,
  withParameters,
} from "@espalier/core/internal";

/** What a match has bound: a subtree for each capture, and an array of them for the remaining operands. */
export type Bound = Record<string, Expr | readonly Expr[]>;

const after = (prefix: string, text: unknown): string | undefined =>
  typeof text === "string" && text.startsWith(prefix) ? text.slice(prefix.length) || undefined : undefined;

/** `x`, for the parameter `$x`. */
export const parameterCapture = (parameter: string): string | undefined => after("$", parameter);

/** `a`, for the variable `$a`. */
export const operandCapture = ({ value }: Expr): string | undefined => after("$", variableName(value));

/** `rest`, for the variable `...$rest`. */
export const restCapture = ({ value }: Expr): string | undefined => after("...$", variableName(value));

/** A form's `<name>` and a string literal are the same kind of leaf. Only the name is written bare. */
function isBare(leaf: Expr): boolean {
  const span = placeOf(leaf);
  return span?.source.slice(span.start, span.end) === leaf.value;
}

/** `k` with its index, for the member `a.$k`, and for each `<name>` that is written `$k` in a language's own form. */
export function nameCaptures({ tag, children }: Expr): [index: number, capture: string][] {
  const operator = operators.get(tag);
  return children.flatMap((child, index): [number, string][] => {
    const capture = after("$", child.value);
    if (capture === undefined) return [];
    const isName = operator ? operator.fixity === "member" && index === 1 : isBare(child);
    return isName ? [[index, capture]] : [];
  });
}

/** The name of a capture that the rule's author did not write, and that no function of theirs is shown. */
export const hidden = (name: string): string => `\0${name}`;
export const isHidden = (name: string): boolean => name.startsWith("\0");

/** The captures that a tree writes, by the way in which it writes them. */
export interface Slots {
  readonly operands: Set<string>;
  readonly rests: Set<string>;
  readonly members: Set<string>;
  /** A list for each lambda. */
  readonly parameters: string[][];
}

export function slotsIn(tree: Expr): Slots {
  const slots: Slots = { operands: new Set(), rests: new Set(), members: new Set(), parameters: [] };
  const add = (names: Set<string>, name: string | undefined): unknown => name !== undefined && names.add(name);
  foldUp(tree, (node) => {
    add(slots.operands, operandCapture(node));
    add(slots.rests, restCapture(node));
    for (const [, name] of nameCaptures(node)) slots.members.add(name);
    const parameters = namesBoundBy(node);
    if (parameters) slots.parameters.push(parameters.flatMap((name) => parameterCapture(name) ?? []));
  });
  return slots;
}

/** The tree, with a hidden capture for each plain parameter that `isWanted`. */
export function capturingParameters(tree: Expr, isWanted: (capture: string) => boolean): Expr {
  const asCapture = (name: string): string =>
    parameterCapture(name) === undefined && isWanted(hidden(name)) ? `$${hidden(name)}` : name;
  return foldUp<Expr>(tree, (node, children) => {
    const rebuilt = withChildren(node, children);
    const parameters = namesBoundBy(rebuilt);
    return parameters ? withParameters(rebuilt, parameters.map(asCapture)) : rebuilt;
  });
}
