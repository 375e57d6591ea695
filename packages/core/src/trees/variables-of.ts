import { checkOptions } from "../arguments.js";
import { isName } from "../names.js";
import { checkExpr } from "../nodes/node.js";
import { operators } from "../operators/operator.js";
import { variableName } from "../placeholder.js";
import type { Expr } from "../types/expr.js";
import { foldGraph } from "./fold-up.js";
import { namesBoundBy } from "./scope.js";

/** The step that a node adds to the path of its first child, where it is known without evaluating. */
function stepOf(node: Expr): string | undefined {
  if (node.tag === "chainEnd") return "";
  const fixity = operators.get(node.tag)?.fixity;
  const key = node.children[1];
  if ((fixity !== "member" && fixity !== "subscript") || key?.tag !== "terminal") return undefined;
  if (typeof key.value === "number") return `[${key.value}]`;
  if (typeof key.value !== "string") return undefined;
  return isName(key.value) ? `.${key.value}` : `[${JSON.stringify(key.value)}]`;
}

/** A variable's name, and the path that is read from it. */
type Mention = readonly [name: string, path: string];

/** A name may have any characters, so its length says where it ends. */
const keyOf = ([name, path]: Mention): string => `${name.length} ${name}${path}`;

const isMention = (item: Mention | Expr): item is Mention => Array.isArray(item);

/** What stands within no lambda of a tree, from left to right: the mentions of variables, and the lambdas. */
function surfaceOf(root: Expr, withPaths: boolean | undefined): (Mention | Expr)[] {
  const found = new Map<unknown, Mention | Expr>();
  const seen = new Set<Expr>();
  const waiting = [root];
  for (let start = waiting.pop(); start; start = waiting.pop()) {
    if (seen.has(start)) continue;
    seen.add(start);
    let base = start;
    let path = "";
    for (let step = stepOf(base); withPaths && step !== undefined; step = stepOf(base)) {
      path = step + path;
      base = base.children[0] as Expr;
    }
    const name = variableName(base.value);
    if (name !== undefined) found.set(keyOf([name, path]), [name, path]);
    else if (namesBoundBy(base)) found.set(base, base);
    else for (const child of base.children.toReversed()) waiting.push(child);
  }
  return [...found.values()];
}

/**
 * The free variables of a tree, each once, from left to right: those that it mentions and no lambda binds. With
 * `paths`, each comes with the constant members and subscripts that are read from it.
 *
 * @param e The tree to search.
 * @param options How much of each use to give.
 * @param options.paths Gives `user.age` in place of `user`.
 * @group Trees
 * @example
 * variablesOf(parse("user.age > limit")); // => ["user", "limit"]
 * variablesOf(parse("user.age > limit"), { paths: true }); // => ["user.age", "limit"]
 */
export function variablesOf(e: Expr, options: { readonly paths?: boolean } = {}): string[] {
  checkExpr("variablesOf", e);
  checkOptions("variablesOf", options, ["paths"]);
  const partsOf = (item: Mention | Expr): (Mention | Expr)[] =>
    isMention(item) ? [] : surfaceOf(namesBoundBy(item) ? (item.children[1] as Expr) : item, options.paths);
  const combine = (item: Mention | Expr, parts: Mention[][]): Mention[] => {
    if (isMention(item)) return [item];
    const bound = new Set(namesBoundBy(item));
    const free = parts.flat().filter(([name]) => !bound.has(name));
    return [...new Map(free.map((mention) => [keyOf(mention), mention])).values()];
  };
  return [...new Set(foldGraph(e, partsOf, combine).map(([name, path]) => name + path))];
}
