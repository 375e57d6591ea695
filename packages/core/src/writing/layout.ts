import { rulesOf } from "../domains/domain.js";
import { showLeaf } from "../domains/spelling.js";
import { isName, isVariableName } from "../names.js";
import { isLeafNode } from "../nodes/node.js";
import { ARROW, arityWanted, isOptional, type Notation, operators, sharesToken } from "../operators/operator.js";
import { needsParentheses } from "../operators/parentheses.js";
import { variableName } from "../placeholder.js";
import { showValue } from "../show-value.js";
import { namesBoundBy } from "../trees/scope.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";

/** One node's text: literal pieces, and the indexes of the children that go between them. */
export type Layout = (string | number)[];

/** How a node is written in a domain: as JavaScript does, unless the domain gave that token another meaning. */
function notationOf(node: Expr, domain: Domain): Notation | undefined {
  const { tag, value, children } = node;
  if (isLeafNode(node)) {
    const isNumeric = tag === "terminal" && (typeof value === "number" || typeof value === "bigint");
    return isNumeric && (value < 0 || Object.is(value, -0)) ? operators.get("negate") : undefined;
  }
  const { notations } = rulesOf(domain);
  const builtIn = namesBoundBy(node) ? ARROW : operators.get(tag);
  if (builtIn && !notations.some((own) => sharesToken(own, builtIn))) return builtIn;
  const fits = (own: Notation): boolean => own.tag === tag && !arityWanted(own, children.length);
  return notations.find(fits) ?? (builtIn ? undefined : rulesOf(node.domain).notations.find(fits));
}

function leafText(leaf: Expr, domain: Domain): string {
  const { tag, value } = leaf;
  if (tag !== "terminal") return `${tagText(tag)}(${value === undefined ? "" : showLeaf(leaf, domain)})`;
  const name = variableName(value);
  if (name === undefined) return showLeaf(leaf, domain);
  const isPlain = isVariableName(name) && !rulesOf(domain).notations.some((own) => own.token === name);
  return isPlain ? name : `_1[${showValue(name)}]`;
}

const tagText = (tag: string): string => (isName(tag) ? tag : `<${showValue(tag)}>`);

const templateText = (text: string): string =>
  JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{)/g, (found) => (found === '\\"' ? '"' : found.length > 1 ? found : `\\${found}`));

/** Two runs of symbols need a space where they could be read as one token. */
const wouldFuse = (outer: Notation, inner: Notation | undefined): boolean =>
  isName(outer.token) ||
  (inner?.fixity === outer.fixity &&
    (!("code" in outer && "code" in inner) || (/[+-]/.test(outer.token) && inner.token[0] === outer.token[0])));

/** A node that has no operator. */
export const callLayout = ({ tag, children }: Expr, item = (index: number): Layout => [index]): Layout => [
  `${tagText(tag)}(`,
  ...children.flatMap((_, index) => [index > 0 ? ", " : "", ...item(index)]),
  ")",
];

/** Whether a node's text starts with a brace, which after an arrow would open a block. */
function startsWithObject(root: Expr, domain: Domain): boolean {
  for (let node = root; !namesBoundBy(node); ) {
    const [first] = layoutOf(node, domain);
    if (typeof first !== "number") return node.tag === "objectLiteral";
    node = node.children[first] as Expr;
  }
  return false;
}

/** JavaScript's text for a node, with a domain's operators of one token. It is all that a bare node needs. */
export function layoutOf(node: Expr, domain: Domain): Layout {
  if (isLeafNode(node)) return [leafText(node, domain)];
  const { children } = node;
  const operator = notationOf(node, domain);
  const inner = (index: number): Notation | undefined => notationOf(children[index] as Expr, domain);
  const wrapped = (index: number, needed: boolean): Layout => (needed ? ["(", index, ")"] : [index]);
  const item = (index: number): Layout => wrapped(index, inner(index)?.tag === "comma");
  const list = (from: number, entry = item, step = 1): Layout =>
    children.flatMap((_, index) => (index < from || index % step ? [] : [index > from ? ", " : "", ...entry(index)]));
  const textAt = (index: number): string | undefined => {
    const { tag, value } = children[index] as Expr;
    return tag === "terminal" && typeof value === "string" ? value : undefined;
  };
  const property = (index: number): Layout => {
    const key = textAt(index);
    // Written plainly, `__proto__` would set the prototype.
    if (key === undefined || key === "__proto__") return ["[", ...item(index), "]: ", ...item(index + 1)];
    return [isName(key) ? key : index, ": ", ...item(index + 1)];
  };
  if (!operator) return callLayout(node, item);
  if (operator === ARROW) {
    const names = (namesBoundBy(node) as string[]).map((name) => (isVariableName(name) ? name : showValue(name)));
    const body = startsWithObject(children[1] as Expr, domain) ? wrapped(1, true) : item(1);
    return [names.length === 1 ? `${names} => ` : `(${names.join(", ")}) => `, ...body];
  }

  const { token } = operator;
  const operand = (index: number, side: "before" | "after"): Layout => {
    const notation = inner(index);
    return wrapped(index, notation !== undefined && needsParentheses(operator, side, notation));
  };
  const target = (): Layout => operand(0, "before");
  switch (operator.fixity) {
    case "prefix":
      return [token, wouldFuse(operator, inner(0)) ? " " : "", ...operand(0, "after")];
    case "postfix":
      return [...target(), wouldFuse(operator, inner(0)) ? " " : "", token];
    case "infix":
      return [...target(), token === "," ? ", " : ` ${token} `, ...operand(1, "after")];
    case "ternary":
      return [...target(), " ? ", ...item(1), " : ", ...item(2)];
    case "member": {
      if (!isName(textAt(1) as string)) return [...target(), isOptional(operator) ? "?.[" : "[", 1, "]"];
      const { value } = children[0] as Expr;
      // The dot after `1` would be its decimal point.
      const isDigits = token === "." && typeof value === "number" && /^\d+$/.test(showValue(value));
      return [...(isDigits ? wrapped(0, true) : target()), token + textAt(1)];
    }
    case "subscript":
      return [...target(), token, 1, "]"];
    case "call":
      return [...target(), token, ...list(1), ")"];
    case "group":
      return wrapped(0, true);
    case "literal":
      if (token === "[") return ["[", ...list(0), "]"];
      if (token === "{") return children.length > 0 ? ["{ ", ...list(0, property, 2), " }"] : ["{}"];
      return [
        "`",
        ...children.flatMap((_, at) => (at % 2 ? ["${", at, "}"] : templateText(textAt(at) as string))),
        "`",
      ];
  }
}
