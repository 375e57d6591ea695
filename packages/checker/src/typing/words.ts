import { fixedCount, type Overload } from "../overload.js";
import { partsOf, type Type } from "./type.js";

/** By the name or the kind of a type, the tag of an operator, or one of `variable`, `field`, `function` and `method`. */
export type Words = { readonly [word: string]: string };

const FORMS: Words = { list: "list of _", map: "map from _ to _", optional: "optional _" };

export function nameOfType(type: Type, words: Words): string {
  if (type.kind === "variable") return type.name;
  if (type.kind === "named") return words[type.name] ?? type.name;
  const parts = partsOf(type).map((part) => nameOfType(part, words));
  if (type.kind === "function") return `(${parts.slice(0, -1).join(", ")}) => ${parts.at(-1)}`;
  const form = words[type.kind] ?? FORMS[type.kind] ?? type.kind;
  return form.replace(/\b_\b/g, (mark) => parts.shift() ?? mark);
}

/** `round(number, number?): number`. A method's receiver goes before its name. */
export function signatureOf(name: string, declared: Overload, words: Words, isMethod: boolean): string {
  const { takes, optional = [], rest = [], gives } = declared;
  const parameters = [...takes, ...optional, ...rest].map((type, index) => {
    const mark = index < takes.length ? "" : index < fixedCount(declared) ? "?" : "…";
    return nameOfType(type, words) + mark;
  });
  const receiver = isMethod ? `${parameters.shift()}.` : "";
  return `${receiver}${name}(${parameters.join(", ")}): ${nameOfType(gives, words)}`;
}
