// Espalier's trees and acorn's, in one form that can be compared.

import { isDeepStrictEqual } from "node:util";
import { parse as parseProgram } from "acorn";
import { makeExpr, Placeholder, print, variable } from "espalier";

const CONSTANTS = { undefined: undefined, NaN: Number.NaN, Infinity: Number.POSITIVE_INFINITY };
const OWN_FORM = /^(member|subscript|function|optional.*|chainEnd|.*Literal|ifElse)$/;
const x = variable("x");

export function formOf(e) {
  if (e.tag === "terminal") return e.value instanceof Placeholder ? { name: e.value.name } : { value: e.value };
  // An operator is known by how it is written: `x + x`, `-x`, `x++`.
  const label = OWN_FORM.test(e.tag) ? e.tag : print(makeExpr(e.tag, ...e.children.map(() => x)));
  return [label, ...e.children.map(formOf)];
}

export class Unsupported extends Error {}

function unsupported() {
  throw new Unsupported();
}

/** The parentheses around an optional chain matter only before a further plain link. */
const linked = (node, before) =>
  before.type === "ChainExpression" && !node.optional ? ["chainEnd", formOfAcorn(before)] : formOfAcorn(before);

function propertyOf({ type, kind, method, computed, key, value }) {
  if (type !== "Property" || kind !== "init" || method) unsupported();
  const name = key.name ?? String(key.value);
  if (!computed && name === "__proto__") unsupported();
  return [computed ? formOfAcorn(key) : { value: name }, formOfAcorn(value)];
}

export function formOfAcorn(node) {
  const { operator } = node ?? unsupported();
  switch (node.type) {
    case "Literal":
      return node.regex ? unsupported() : { value: node.value };
    case "Identifier":
      return Object.hasOwn(CONSTANTS, node.name) ? { value: CONSTANTS[node.name] } : { name: node.name };
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      return [`x ${operator} x`, formOfAcorn(node.left), formOfAcorn(node.right)];
    case "UnaryExpression":
    case "UpdateExpression":
      if (operator === "void" || operator === "delete") unsupported();
      return [
        node.prefix ? `${operator === "typeof" ? "typeof " : operator}x` : `x${operator}`,
        formOfAcorn(node.argument),
      ];
    case "SequenceExpression":
      return node.expressions.map(formOfAcorn).reduce((left, right) => ["x, x", left, right]);
    case "ConditionalExpression":
      return ["ifElse", ...[node.test, node.consequent, node.alternate].map(formOfAcorn)];
    case "ChainExpression":
      return formOfAcorn(node.expression);
    case "MemberExpression":
      if (node.computed)
        return [
          node.optional ? "optionalSubscript" : "subscript",
          linked(node, node.object),
          formOfAcorn(node.property),
        ];
      if (node.property.type !== "Identifier") unsupported();
      return [node.optional ? "optionalMember" : "member", linked(node, node.object), { value: node.property.name }];
    case "CallExpression":
      return [
        node.optional ? "optionalCall" : "function",
        linked(node, node.callee),
        ...node.arguments.map(formOfAcorn),
      ];
    case "ArrayExpression":
      return ["arrayLiteral", ...node.elements.map(formOfAcorn)];
    case "ObjectExpression":
      return ["objectLiteral", ...node.properties.flatMap(propertyOf)];
    case "TemplateLiteral":
      return [
        "templateLiteral",
        ...node.quasis.flatMap(({ value, tail }, at) => [
          { value: value.cooked },
          ...(tail ? [] : [formOfAcorn(node.expressions[at])]),
        ]),
      ];
    default:
      return unsupported();
  }
}

/** How acorn reads a text as one expression. It throws where that is none, or is not the same in a script and a module. */
export function readByAcorn(text) {
  // Text such as `a) + (b` closes one of these wrappers, but not both.
  const module = parseProgram(`(${text}\n)`, { ecmaVersion: 2022, sourceType: "module" }).body;
  const script = parseProgram(`x[${text}\n]`, { ecmaVersion: 2022, sourceType: "script" }).body;
  const form = formOfAcorn(module[0].expression);
  if (module.length > 1 || !isDeepStrictEqual(form, formOfAcorn(script[0].expression.property))) unsupported();
  return form;
}
