import { isMap, isObject, refuse, variableName } from "@espalier/core/internal";
import { type Context, PlannedContext, planningOf } from "./context.js";
import { defaultContext } from "./default-context.js";
import { notAssignable } from "./javascript/leaves.js";
import { constant, isPlace, type Planner } from "./plan.js";

/** All own names, since those of `Math` are not enumerable. */
export function snapshot(user: string, names: object): ReadonlyMap<unknown, unknown> {
  if (!isObject(names) || isMap(names)) refuse(user, "an object of names", names);
  return new Map(Object.getOwnPropertyNames(names).map((name) => [name, names[name]]));
}

export function naming(names: ReadonlyMap<unknown, unknown>, next: Planner): Planner {
  return (node, role, mode) => {
    const name = node.tag === "terminal" ? variableName(node.value) : undefined;
    if (!names.has(name)) return next(node, role, mode);
    return isPlace(role) ? notAssignable(node) : constant(names.get(name));
  };
}

/**
 * Gives variables such as `sin` or `PI` a value, ahead of the first argument. The names are read now, and
 * expressions cannot assign to them.
 *
 * @param names An object whose own properties are the names and their values.
 * @param fallback The context for all other nodes. The default is {@link defaultContext}.
 * @group Contexts
 * @example
 * evaluate(parse("max(x, 2)"), withNames(Math), { x: 7 }); // => 7
 */
export function withNames<R = unknown, A extends readonly unknown[] = readonly unknown[]>(
  names: object,
  fallback?: Context<R, A>,
): Context<R, A>;
export function withNames(names: object, fallback: Context = defaultContext): Context {
  const given = snapshot("withNames", names);
  const { planner, budget } = planningOf("withNames", fallback);
  return new PlannedContext(naming(given, planner), budget);
}
