import { CUSTOM_LEAF, CUSTOM_OPERATOR, operators, TERMINAL } from "@espalier/core/internal";
import type { Grammar, GrammarDefinition } from "../types/grammar.js";

/** The alternatives in order, with each nested `or_` opened. A list that was reduced with `or_` nests very deep. */
export function alternativesIn(alternatives: readonly Grammar[]): Grammar[] {
  const met = new Set<Grammar>();
  const waiting = alternatives.toReversed();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { definition } = next;
    if (definition.kind === "or" && !met.has(next))
      for (const each of definition.alternatives.toReversed()) waiting.push(each);
    met.add(next);
  }
  return [...met].filter(({ definition }) => definition.kind !== "or");
}

/** The grammars that a grammar tries on the very node that it was given. */
export function sameNodeParts(definition: GrammarDefinition): readonly Grammar[] {
  switch (definition.kind) {
    case "any":
    case "leaf":
    case "node":
      return [];
    case "or":
      return alternativesIn(definition.alternatives);
    case "and":
      return definition.parts;
    case "if":
      return [definition.ifTrue, definition.ifFalse];
    case "switch":
      return [...definition.cases.values()];
    default:
      return [definition.grammar];
  }
}

/** The names of the captures within a grammar. Those under `not_` are compared, but never stay bound. */
export function capturesIn(root: Grammar, underNot: boolean): Set<string> {
  const names = new Set<string>();
  const reached = new Set([root]);
  for (const { definition } of reached) {
    if (definition.kind === "capture") names.add(definition.name);
    if (definition.kind === "not" && !underNot) continue;
    const parts = definition.kind === "node" ? [...definition.children, definition.rest] : sameNodeParts(definition);
    for (const part of parts) if (part) reached.add(part);
  }
  return names;
}

/** Whether a node whose tag has this code could match. */
export function admits({ definition }: Grammar, code: number): boolean {
  const admitted = (part: Grammar): boolean => admits(part, code);
  switch (definition.kind) {
    case "any":
    case "not":
      return true;
    case "leaf":
      return definition.tag === undefined
        ? code <= CUSTOM_LEAF
        : code === (definition.tag === "terminal" ? TERMINAL : CUSTOM_LEAF);
    case "node":
      return definition.tag === undefined
        ? code > CUSTOM_LEAF
        : code === (operators.get(definition.tag)?.code ?? CUSTOM_OPERATOR);
    case "and":
      return definition.parts.every(admitted);
    default:
      return sameNodeParts(definition).some(admitted);
  }
}
