import { CUSTOM_LEAF, CUSTOM_OPERATOR, operators, TERMINAL } from "@espalier/core/internal";
import type { Grammar, GrammarDefinition } from "../types/grammar.js";

/** The grammars that a grammar tries on the very node that it was given. */
export function sameNodeParts(definition: GrammarDefinition): readonly Grammar[] {
  switch (definition.kind) {
    case "any":
    case "leaf":
    case "node":
      return [];
    case "or":
      return definition.alternatives;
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
