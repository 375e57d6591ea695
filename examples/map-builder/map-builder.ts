// `mapOf.call("a", 1).call("b", 2)` is a tree of calls, which a transform folds into a Map.

import {
  _,
  _child,
  _left,
  _value,
  type ChildOf,
  call,
  defineDomain,
  type Expr,
  function_,
  make,
  nullary,
  nullaryExpr,
  or_,
  rec,
  type Self,
  terminal,
  when,
} from "espalier";

type AnyMap = Map<unknown, unknown>;

const MapList = rec((self: Self<AnyMap>) =>
  or_(
    when(nullaryExpr("mapOf", _), make(Map)),
    when(
      function_(self, terminal(_), terminal(_)),
      call(
        (map, key, value) => map.set(key, value),
        call(self, _left),
        call(_value, _child(1)),
        call(_value, _child(2)),
      ),
    ),
  ),
);

type Widened<V> = V extends string ? string : V extends number ? number : V extends boolean ? boolean : V;

/** The same fold for the checker, over the tree's type. A chain that was built in a loop may hold anything. */
type MapOf<E extends Expr, Keys = never, Values = never> = string extends E["tag"]
  ? AnyMap
  : E["tag"] extends "mapOf"
    ? Map<Widened<Keys>, Widened<Values>>
    : MapOf<ChildOf<E, 0>, Keys | ChildOf<E, 1>["value"], Values | ChildOf<E, 2>["value"]>;

function toMap<E extends Expr>(this: E): MapOf<E>;
function toMap(this: Expr): AnyMap {
  return MapList(this);
}

export const Maps = defineDomain({ name: "Maps", grammar: MapList, methods: { toMap } });

export const mapOf = nullary("mapOf", undefined, Maps);
