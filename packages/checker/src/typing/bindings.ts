// What the type variables of one overload stand for, at one call.

import { fit, isSubtype, type Means } from "./fit.js";
import {
  DYNAMIC,
  defaultOf,
  makeType,
  mapParts,
  mayBeNull,
  NOTHING,
  optionalOf,
  partsOf,
  type Type,
  withoutNull,
} from "./type.js";

/** The type that both can become. Each comes with the means that it has. */
function join(a: Type, meansOfA: Means, b: Type, meansOfB: Means): Type | undefined {
  if (a === b || b.kind === "nothing" || a.kind === "unknown") return a;
  if (a.kind === "nothing" || b.kind === "unknown") return b;
  if (a.kind === "dynamic" || b.kind === "dynamic") return DYNAMIC;
  const joinParts = (x: Type, y: Type): Type | undefined => join(x, meansOfA, y, meansOfB);
  if (mayBeNull(a) || mayBeNull(b)) {
    const item = joinParts(withoutNull(a), withoutNull(b));
    return item && optionalOf(item);
  }
  if (a.kind === "list" && b.kind === "list") {
    const item = joinParts(a.item, b.item);
    return item && makeType({ kind: "list", item });
  }
  if (a.kind === "map" && b.kind === "map") {
    const [key, item] = [joinParts(a.key, b.key), joinParts(a.item, b.item)];
    return key && item && makeType({ kind: "map", key, item });
  }
  if (isSubtype(b, a)) return a;
  if (isSubtype(a, b)) return b;
  if (a.kind !== "named" || b.kind !== "named") return undefined;
  return fit(b, a.base, meansOfB) ? a.base : fit(a, b.base, meansOfA) ? b.base : undefined;
}

export class Bindings {
  readonly #bound = new Map<string, { readonly type: Type; readonly means: Means }>();

  /** Notes that a value of the type `found` stands where `wanted` is declared. A misfit shows later, in `fit`. */
  learn(wanted: Type, found: Type, means: Means): void {
    if (wanted.kind === "variable") {
      const known = this.#bound.get(wanted.name);
      const type = known ? join(known.type, known.means, found, means) : found;
      if (type && found.kind !== "function") {
        this.#bound.set(wanted.name, { type, means: known && means.isConstant ? known.means : means });
      }
    } else if (wanted.kind === "optional") this.learn(wanted.item, withoutNull(found), means);
    else if (found.kind === "dynamic" || found.kind === "unknown") {
      for (const part of partsOf(wanted)) this.learn(part, found, means);
    } else if (wanted.kind === withoutNull(found).kind) {
      const parts = partsOf(withoutNull(found));
      for (const [index, part] of partsOf(wanted).entries()) this.learn(part, parts[index] ?? NOTHING, means);
    }
  }

  /** The type with its variables filled in. Only a result that is itself constant may keep a type of constants. */
  fill(type: Type, staysConstant = false): Type {
    if (type.kind !== "variable") return mapParts(type, (part) => this.fill(part, staysConstant));
    const bound = this.#bound.get(type.name)?.type ?? NOTHING;
    return staysConstant ? bound : defaultOf(bound);
  }
}
