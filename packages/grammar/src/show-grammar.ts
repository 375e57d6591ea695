import { operators, showValue } from "@espalier/core/internal";
import { showPattern } from "./elements/patterns.js";
import { alternativesIn } from "./matching/same-node.js";
import type { Grammar } from "./types/grammar.js";

const RESERVED = ["function", "in", "instanceof", "typeof"];

const nameOf = (fn: { readonly name: string }): string => (fn.name === "transform" ? "" : fn.name) || "…";

/** A grammar as the code that makes it. The rules of `rules` follow it, one to a line. */
export function showGrammar(root: Grammar): string {
  const selves = new Map<Grammar, string>();
  const rules = new Set<Grammar>();
  const tagText = (tag: string | undefined): string => (tag === undefined ? "_" : showValue(tag));

  const show = (grammar: Grammar): string => {
    const { definition: d } = grammar;
    const form = (name: string, ...parts: (Grammar | string)[]): string =>
      `${name}(${parts.map((part) => (typeof part === "string" ? part : show(part))).join(", ")})`;
    switch (d.kind) {
      case "any":
        return "_";
      case "leaf":
        return d.tag === "terminal"
          ? form(d.tag, showPattern(d.pattern))
          : form("nullaryExpr", tagText(d.tag), showPattern(d.pattern));
      case "node": {
        const children = d.rest ? [...d.children, form("vararg", d.rest)] : d.children;
        if (d.tag === undefined || !operators.has(d.tag)) return form("naryExpr", tagText(d.tag), ...children);
        return form(RESERVED.includes(d.tag) ? `${d.tag}_` : d.tag, ...children);
      }
      case "or":
        return form("or_", ...alternativesIn(d.alternatives));
      case "and":
        return form("and_", ...d.parts);
      case "not":
        return form("not_", d.grammar);
      case "if":
        return form("if_", nameOf(d.test), d.ifTrue, d.ifFalse);
      case "switch":
        return form(
          "switch_",
          `{ ${[...d.cases].map(([key, each]) => `${showValue(key)}: ${show(each)}`).join(", ")} }`,
        );
      case "when":
        return form("when", d.grammar, nameOf(d.transform));
      case "named":
      case "capture":
        return form(d.kind, showValue(d.name), d.grammar);
      case "rule": {
        if (d.name !== undefined) rules.add(grammar);
        const known = d.name ?? selves.get(grammar);
        if (known !== undefined) return known;
        selves.set(grammar, `self${selves.size > 0 ? selves.size + 1 : ""}`);
        const text = `rec((${selves.get(grammar)}) => ${show(d.grammar)})`;
        selves.delete(grammar);
        return text;
      }
    }
  };

  const head = show(root);
  const lines = rules.has(root) ? [] : [head];
  for (const { definition } of rules) {
    if (definition.kind === "rule") lines.push(`${definition.name} = ${show(definition.grammar)}`);
  }
  return lines.join("\n");
}
