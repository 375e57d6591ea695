import type { Expr } from "@espalier/core";
import { checkExpr } from "@espalier/core/internal";
import type { Grammar, Primitive } from "@espalier/grammar";
import { checkedMatcher, fromStep, passChildren, stepOf } from "@espalier/grammar/internal";

function grammarForChild(grammar: Grammar, index: number, whole: Grammar = grammar): Grammar {
  const { definition } = grammar;
  if (definition.kind === "when" || definition.kind === "named")
    return grammarForChild(definition.grammar, index, whole);
  return (definition.kind === "node" && (definition.children[index] ?? definition.rest)) || whole;
}

/**
 * Makes the transform that gives the node with its children transformed, or the same node where none changed.
 * Where `grammar` is an operator element, each child goes to the grammar at its position, as in Proto. For any other
 * grammar, such as `self`, each child goes to that grammar.
 *
 * @group Transforms
 * @example
 * const Doubled = when(terminal(Number), (e) => e.value * 2);
 * print(passThrough(plus(Doubled, _))(parse("1 + 1"))); // => "2 + 1"
 */
export function passThrough(grammar: Grammar): Primitive<Expr> {
  checkedMatcher("passThrough", grammar);
  const step = passChildren((index) => stepOf("passThrough", grammarForChild(grammar, index)));
  return fromStep((e, state, data) => {
    checkExpr("passThrough", e);
    return step(e, state, data);
  });
}
