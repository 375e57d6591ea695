// Random trees with lambdas, over so few names that they often clash, and two plain models of scope to test against.

import { isLambda, isLeaf, lambda, lit, Placeholder, parametersOf, unpackExpr, variable } from "espalier";
import fc from "fast-check";

export const NAMES = ["x", "y", "x1"];

export const scopedTrees = (maxDepth = 4) =>
  fc.letrec((tie) => {
    const parameters = fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 2 });
    return {
      tree: fc.oneof(
        { maxDepth },
        fc.constantFrom(lit(1), ...NAMES.map((name) => variable(name))),
        fc.tuple(tie("tree"), tie("tree")).map(([a, b]) => a.sub(b)),
        fc.tuple(parameters, tie("tree")).map(([names, body]) => lambda(names, body)),
        fc.tuple(parameters, tie("tree")).map(([names, shared]) => lambda(names, shared).call(shared)),
      ),
    };
  }).tree;

/** A tree as text in which a bound variable is the distance to its parameter. `free` has texts for free ones. */
export function nameless(e, free = {}, bound = []) {
  if (isLambda(e))
    return `λ${parametersOf(e).length}(${nameless(e.children[1], free, [...parametersOf(e), ...bound])})`;
  if (!isLeaf(e)) return `${e.tag}(${e.children.map((child) => nameless(child, free, bound))})`;
  if (!(e.value instanceof Placeholder)) return JSON.stringify(e.value);
  const { name } = e.value;
  return bound.includes(name) ? `#${bound.indexOf(name)}` : (free[name] ?? name);
}

/** The same tree, in which each parameter has a name that no variable around it has. */
export function renamed(e, names = {}, depth = 0) {
  if (isLeaf(e)) return names[e.value?.name] ? variable(names[e.value.name]) : e;
  if (!isLambda(e))
    return unpackExpr(
      e.tag,
      e.children.map((child) => renamed(child, names, depth)),
    );
  const fresh = Object.fromEntries(parametersOf(e).map((name, index) => [name, `p${depth}_${index}`]));
  return lambda(Object.values(fresh), renamed(e.children[1], { ...names, ...fresh }, depth + 1));
}
