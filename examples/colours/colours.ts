// Which channels does a colour formula need? An image filter can then skip loading the others.

import {
  _,
  _value,
  call,
  type Expr,
  multiplies,
  naryExpr,
  nullary,
  nullaryExpr,
  or_,
  pack,
  rec,
  type Self,
  terminal,
  vararg,
  when,
} from "espalier";

const CHANNELS = ["red", "green", "blue"];

export const red: Expr = nullary("channel", "red");
export const green: Expr = nullary("channel", "green");
export const blue: Expr = nullary("channel", "blue");

const union = (...sets: string[][]): string[] => CHANNELS.filter((name) => sets.some((set) => set.includes(name)));

export const channelsOf = rec((self: Self<string[]>) =>
  or_(
    when(
      nullaryExpr("channel", String),
      call((name) => [name], _value),
    ),
    // The first alternative that matches wins, so these come before the rule for all operators.
    when(or_(terminal(_), multiplies(terminal(0), _), multiplies(_, terminal(0))), call(union)),
    when(naryExpr(_, vararg(self)), call(union, pack(self))),
  ),
);
