// How an explanation names things: by their tags, or as a language writes them.

import { type Domain, type Expr, isExpr, lit, Placeholder } from "@espalier/core";
import {
  clip,
  describe,
  isLeafNode,
  isObject,
  operators,
  printUpTo,
  spellingOf,
  writerOf,
} from "@espalier/core/internal";
import { isWildcard, showPattern } from "../elements/patterns.js";
import type { GrammarDefinition } from "../types/grammar.js";

export type Element = Extract<GrammarDefinition, { kind: "leaf" | "node" }>;

export interface Wording {
  readonly operator: (tag: string) => string;
  readonly found: (node: Expr) => string;
  /** An element, as it is listed among what would have been right in the place of `node`. */
  readonly allowed: (element: Element, node: Expr) => string;
}

export const isCall = (tag: string | undefined): boolean => tag === "function" || tag === "optionalCall";

function counted({ children: { length }, rest }: Element & { kind: "node" }, one: string, many: string): string {
  return `with ${length}${rest ? " or more" : ""} ${length === 1 ? one : many}`;
}

/** An element is listed by its tag, and in more detail where the tag is not what is wrong. */
export const byTags: Wording = {
  operator: (tag) => tag,
  found: (node) => clip(node.tag) + (isLeafNode(node) ? `(${describe(node.value)})` : ""),
  allowed(element, node) {
    const { tag } = element;
    if (tag !== undefined && tag !== node.tag) return tag;
    if (element.kind === "leaf") return `${tag ?? "a leaf"}(${showPattern(element.pattern)})`;
    return `${tag ?? "an operator"} ${counted(element, "child", "children")}`;
  },
};

const KINDS_OF_VALUE = new Map<unknown, string>([
  [Number, "a number"],
  [String, "a string"],
  [Boolean, "a boolean"],
  [Placeholder, "a name"],
]);

/** The operators whose first symbol alone would say little. */
const PUNCTUATED = new Map([
  ["subscript", "an index"],
  ["arrayLiteral", "a list"],
  ["objectLiteral", "an object"],
  ["templateLiteral", "a template"],
  ["comma", "a comma"],
]);

/** The words of a domain's syntax. What it cannot write keeps its tag. */
export function inSyntax(domain: Domain): Wording {
  const written = (leaf: Expr): string => printUpTo(leaf, 60, writerOf(domain));
  const operator = (tag: string): string => {
    const spelling = isCall(tag) ? "a call" : (PUNCTUATED.get(tag) ?? spellingOf(domain, tag) ?? tag);
    return operators.get(tag)?.fixity === "prefix" && /^[+-]/.test(spelling) ? `prefix ${spelling}` : spelling;
  };
  const value = (pattern: unknown): string | undefined => {
    if (isWildcard(pattern)) return "a value";
    if (isExpr(pattern)) return written(pattern);
    return isObject(pattern) || typeof pattern === "function" ? KINDS_OF_VALUE.get(pattern) : written(lit(pattern));
  };
  return {
    operator,
    found: (node) => (isLeafNode(node) ? written(node) : operator(node.tag)),
    allowed(element, node) {
      const { tag } = element;
      if (element.kind === "leaf")
        return (tag === "terminal" && value(element.pattern)) || byTags.allowed(element, node);
      const callee = isCall(tag) ? element.children[0]?.definition : undefined;
      if (callee?.kind === "leaf" && isExpr(callee.pattern)) return `a call of ${written(callee.pattern)}`;
      const name = tag === undefined ? "an operator" : operator(tag);
      const isMiscounted = !isLeafNode(node) && !isCall(tag) && (tag ?? node.tag) === node.tag;
      return isMiscounted ? `${name} ${counted(element, "operand", "operands")}` : name;
    },
  };
}
