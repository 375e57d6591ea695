import { readFileSync } from "node:fs";
import { lit, makeExpr } from "espalier";

export const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));

export const toExpr = (data) => (Array.isArray(data) ? makeExpr(data[0], ...data.slice(1).map(toExpr)) : lit(data));

export const exprSource = (data) =>
  Array.isArray(data)
    ? `E.makeExpr("${data[0]}", ${data.slice(1).map(exprSource).join(", ")})`
    : `E.lit(${JSON.stringify(data)})`;

const PATTERNS = { number: "Number", string: "String", boolean: "Boolean", _: "E._" };

/** A grammar as source text, with the library as `E`, so that the run time and the checker see the same code. */
export function grammarSource(data) {
  if (!Array.isArray(data)) return data === "_" ? "E._" : "self";
  const [element, ...parts] = data;
  if (element === "terminal") return `E.terminal(${PATTERNS[parts[0]]})`;
  const tag = element.endsWith("Expr") ? [parts[0] === "_" ? "E._" : `"${parts[0]}"`] : [];
  const args = [...tag, ...parts.slice(tag.length).map(grammarSource)];
  return `E.${element === "function" ? "function_" : element}(${args.join(", ")})`;
}
