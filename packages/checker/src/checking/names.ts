// Literals, variables and fields.

import { deferring } from "@espalier/contexts/internal";
import { type Expr, Placeholder } from "@espalier/core";
import { describe, variableName } from "@espalier/core/internal";
import type { Call } from "../running/calling.js";
import { NO_RECORD, readingIfPresent, readingMapKey, readingRecordField, readingVariable } from "../running/reading.js";
import { isMap, testFor } from "../running/values.js";
import { types } from "../typing/constructors.js";
import { DYNAMIC, type Field, keyOf, optionalOf, type Type, type TypeOfKind, withoutNull } from "../typing/type.js";
import type { Analysis, Typed } from "./analysis.js";
import { changed, coerce } from "./coerce.js";
import { writeMember, writeName } from "./spelling.js";

/** Looking for a dotted name goes no further, so that a long chain takes linear time. */
const MOST_DOTS = 16;

export function checkLiteral(analysis: Analysis, node: Expr): Typed {
  const { value } = node;
  const type =
    value instanceof Placeholder ? undefined : analysis.language.literals.find((each) => testFor(each)(value));
  if (type) return analysis.constant(node, type, value);
  return analysis.report(node, {
    code: "UNSUPPORTED_SYNTAX",
    message: `${describe(value)} is not part of this language.`,
  });
}

/** The name that `a.b.c` would be, where the language has such names and `a` is no lambda's parameter. */
export function dottedName(analysis: Analysis, node: Expr): string | undefined {
  if (!analysis.language.options.dottedNames) return undefined;
  let rest = "";
  let first = node;
  for (let dots = 0; first.tag === "member" && dots < MOST_DOTS; dots++) {
    rest = `.${first.children[1]?.value}${rest}`;
    first = first.children[0] as Expr;
  }
  const name = variableName(first.value);
  return name === undefined || analysis.scope.parameter(name) ? undefined : name + rest;
}

function read(analysis: Analysis, node: Expr, field: Field): Typed {
  analysis.use("variable", field.name, node);
  analysis.variables.set(field.name, field);
  const plan = readingVariable(field, analysis.language.words);
  return analysis.leaf(node, field.type, new Placeholder(0, field.name), plan);
}

export function checkDeclared(analysis: Analysis, node: Expr, name: string): Typed | undefined {
  const field = analysis.scope.variable(name);
  if (field) return read(analysis, node, field);
  const constant = analysis.language.constants.get(keyOf(name));
  return constant && unlessInRecord(analysis, name, analysis.constant(node, constant.type, constant.value));
}

export const didYouMean = ([first]: readonly string[]): string => (first ? ` Did you mean ${first}?` : "");

export function checkVariable(analysis: Analysis, node: Expr, name: string): Typed {
  const { language, scope } = analysis;
  const parameter = scope.parameter(name);
  if (parameter) return analysis.leaf(node, parameter.type, new Placeholder(0, parameter.name));
  const declared = checkDeclared(analysis, node, name);
  if (declared) return declared;
  if (language.options.undeclared) return read(analysis, node, { name, type: language.options.undeclared });
  analysis.use("variable", name, node);
  const names = (): string[] => [...scope.all(), ...language.constants.values()].map((field) => field.name);
  const suggestions = analysis.suggester.nearest(name, names).map((each) => writeName(each, language.syntax));
  const isFunction = language.functions.has(language.callableKey(name));
  const hint = isFunction ? ` To use the ${analysis.word("function")}, add parentheses.` : didYouMean(suggestions);
  const message = `There is no ${analysis.word("variable")} ${writeName(name, language.syntax)}.${hint}`;
  return analysis.report(node, { code: "UNKNOWN_VARIABLE", message, suggestions });
}

/** Where any name may be a variable, only the record can say whether this one is. `otherwise` is for when it is not. */
export function unlessInRecord(analysis: Analysis, name: string, otherwise: Typed): Typed {
  if (analysis.language.options.undeclared?.kind !== "dynamic") return otherwise;
  const plan = readingIfPresent({ name, type: DYNAMIC });
  const present = analysis.leaf(otherwise.node, DYNAMIC, new Placeholder(0, name), plan);
  return analysis.operation(otherwise.node, DYNAMIC, "either", [present, otherwise], (checked) =>
    deferring(checked, firstPresent as Call),
  );
}

function firstPresent(first: () => unknown, second: () => unknown): unknown {
  const value = first();
  return value !== undefined ? value : second();
}

function unknownField(analysis: Analysis, node: Expr, holder: Typed, names: readonly string[]): Typed {
  const at = node.children[1] as Expr;
  const { syntax } = analysis.language;
  const suggestions = analysis.suggester
    .nearest(at.value as string, () => names)
    .map((name) => writeMember(name, syntax));
  const subject = `${analysis.textOf(holder.node)()}${names.length > 0 ? "" : ` is ${analysis.nameOf(holder.type)}, and`}`;
  const message = `${subject} has no ${analysis.word("field")} ${writeMember(at.value as string, syntax)}.${didYouMean(suggestions)}`;
  return analysis.report(node, { code: "UNKNOWN_FIELD", message, at, suggestions, operands: [holder] });
}

const ANY_MAP = /* @__PURE__ */ types.map(DYNAMIC, DYNAMIC) as TypeOfKind<"map">;

const orNoRecord = (value: unknown): unknown => value ?? NO_RECORD;

const hasNamedKeys = (type: Type): type is TypeOfKind<"map"> =>
  type.kind === "map" &&
  (type.key.kind === "nothing" || testFor(type.key)("name") || withoutNull(type.key).kind === "dynamic");

export const hasFields = (type: Type): boolean =>
  ["record", "map", "dynamic", "unknown"].includes(withoutNull(type).kind);

/** A field of null is null. */
export function checkField(analysis: Analysis, node: Expr, given: Typed): Typed {
  const key = node.children[1] as Expr;
  const name = key.value as string;
  const { words } = analysis.language;
  if (given.type.kind === "unknown" || given.type.kind === "nothing") return { ...given, node };
  const holder = given.type.kind === "dynamic" ? coerce(analysis, given, ANY_MAP, { cost: 0, test: isMap }) : given;
  if (holder.type.kind === "unknown" || holder.type.kind === "dynamic") return { ...holder, node };
  const type = withoutNull(holder.type);
  const field =
    type.kind === "record" ? type.fields().get(keyOf(name)) : hasNamedKeys(type) && { name, type: type.item };
  if (!field) {
    const names = type.kind === "record" ? [...type.fields().values()].map((each) => each.name) : [];
    return unknownField(analysis, node, holder, names);
  }
  const text = analysis.textOf(holder.node);
  const isOptional = type !== holder.type;
  const gives = isOptional ? optionalOf(field.type) : field.type;
  analysis.watcher?.typed?.(key, gives, field.type.help);
  const present = changed(analysis, holder, type, isOptional ? orNoRecord : undefined);
  const parts = [present, analysis.constant(key, types.string, field.name)];
  if (type.kind === "map")
    return analysis.operation(node, gives, "member", parts, () => readingMapKey(field, text, words));
  analysis.use("field", field.name, key);
  const plan = readingRecordField(field, analysis.variables, text, words);
  return analysis.operation(node, gives, "member", parts, () => plan);
}
