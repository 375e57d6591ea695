import { type Expr, equals } from "@espalier/core";
import { foldUp, freeVariablesIn, isLeafNode, namesBoundBy } from "@espalier/core/internal";
import { _, capture, type Grammar, lambdaExpr, naryExpr, nullaryExpr, vararg } from "@espalier/grammar";
import { type Bound, hidden, nameCaptures, operandCapture, parameterCapture, restCapture, slotsIn } from "./slots.js";

/** The children of the node that the capture `holder` binds, from an index on. */
interface Rest {
  readonly name: string;
  readonly holder: string;
  readonly from: number;
}

/** A grammar, and the captures that a grammar cannot express. */
export interface Pattern {
  readonly grammar: Grammar;
  /** For each of its lambdas, the captures that stand for the parameters. */
  readonly parameters: ReadonlyMap<Grammar, readonly string[]>;
  readonly rests: readonly Rest[];
}

export type Reject = (problem: string) => never;

export const fromGrammar = (grammar: Grammar): Pattern => ({ grammar, parameters: new Map(), rests: [] });

function checkPattern(tree: Expr, members: ReadonlySet<string>, reject: Reject): void {
  const { operands, rests, parameters } = slotsIn(tree);
  const binding = new Set(parameters.flat());
  for (const name of rests) {
    if (operands.has(name) || members.has(name) || binding.has(name)) reject(`captures both $${name} and ...$${name}`);
  }
  if (restCapture(tree) !== undefined) reject(`has ${tree.value} where there are no operands`);
  if (binding.size === 0) return;
  const outside = freeVariablesIn(tree).find((leaf) => binding.has(operandCapture(leaf) as string));
  if (outside) reject(`has ${outside.value} outside the lambda whose parameter it is`);
}

/** The pattern that a tree stands for. All its parameters are captures, and so are the `members` of its names. */
export function fromTree(tree: Expr, members: ReadonlySet<string>, reject: Reject): Pattern {
  checkPattern(tree, members, reject);
  const parameters = new Map<Grammar, readonly string[]>();
  const rests: Rest[] = [];
  const grammar = foldUp<Grammar>(tree, (node, children) => {
    const operand = operandCapture(node);
    if (operand !== undefined) return capture(operand);
    if (isLeafNode(node)) return restCapture(node) === undefined ? nullaryExpr(node.tag, node) : _;

    for (const [index, name] of nameCaptures(node)) if (members.has(name)) children[index] = capture(name);
    const names = namesBoundBy(node);
    const from = node.children.findIndex((child) => restCapture(child) !== undefined);
    if (from >= 0) {
      const name = restCapture(node.children[from] as Expr) as string;
      if (names || from < children.length - 1) reject(`has ...$${name} elsewhere than as a last operand`);
      const holder = hidden(`...${rests.length}`);
      rests.push({ name, holder, from });
      return capture(holder, naryExpr(node.tag, ...children.slice(0, from), vararg(_)));
    }
    if (!names) return naryExpr(node.tag, ...children);
    const element = lambdaExpr(children[1] as Grammar);
    parameters.set(element, names.map(parameterCapture) as string[]);
    return element;
  });
  return { grammar, parameters, rests };
}

/** Adds the remaining operands to what a match has bound. It fails where two lists of one name differ. */
export function bindRests({ rests }: Pattern, bound: Bound): boolean {
  for (const { name, holder, from } of rests) {
    const operands = Object.freeze((bound[holder] as Expr).children.slice(from));
    const earlier = bound[name] as readonly Expr[] | undefined;
    delete bound[holder];
    if (!earlier) bound[name] = operands;
    else if (earlier.length !== operands.length) return false;
    else if (!earlier.every((operand, index) => equals(operand, operands[index] as Expr))) return false;
  }
  return true;
}
