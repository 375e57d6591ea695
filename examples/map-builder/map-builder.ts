// `mapOf.call("a", 1).call("b", 2)` is a tree of calls, which a transform folds into a Map.

import {
  _,
  _child,
  _left,
  _value,
  call,
  defineDomain,
  type Expr,
  type ExprIn,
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

type Built = Map<unknown, unknown>;

const MapList = rec((self: Self<Built>) =>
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

const Maps = defineDomain({
  name: "Maps",
  grammar: MapList,
  methods: {
    toMap(this: Expr): Built {
      return MapList(this);
    },
  },
});

export const mapOf: ExprIn<typeof Maps> = nullary("mapOf", undefined, Maps);
