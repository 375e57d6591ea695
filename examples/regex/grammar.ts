// Which trees are regular expressions. The domain applies this to every node as it is built.

import {
  _,
  and_,
  binaryExpr,
  defineDomain,
  EspalierError,
  type Expr,
  if_,
  named,
  naryExpr,
  nullaryExpr,
  or_,
  Ref,
  rules,
  terminal,
  unaryExpr,
  vararg,
} from "espalier";
import { Nestable } from "./scope.js";

const holds = (name: string, test: (values: unknown[]) => boolean) =>
  named(
    name,
    if_((node: Expr) => test(node.children.map((child) => child.value))),
  );

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 0;
const codeOf = (char: unknown): number => String(char).codePointAt(0) ?? 0;

const Character = named(
  "one character",
  and_(
    if_(({ value }) => /^.$/su.test(String(value))),
    terminal(String),
  ),
);
const Name = named(
  "a name of letters and digits",
  and_(
    if_(({ value }) => /^[a-z_]\w*$/i.test(String(value))),
    terminal(String),
  ),
);
const Text = named("text", terminal(String));

const Range = and_(
  binaryExpr("range", Character, Character),
  holds("a range from low to high", ([from, to]) => codeOf(from) <= codeOf(to)),
);
export const Class = nullaryExpr("class", String);
const SetItem = or_(Text, named("a range", Range), named("a class", Class));

/** One character of the text, so it needs no parentheses to repeat. */
export const OneOf = or_(
  Class,
  Range,
  nullaryExpr("any", _),
  naryExpr("set", vararg(SetItem)),
  naryExpr("notSet", vararg(SetItem)),
);

export const { Pattern } = rules({
  Pattern: (r) => or_(r.Repeatable, r.Repeat, unaryExpr("lazy", r.Repeat), r.Assertion),
  Repeatable: (r) =>
    or_(
      Text,
      OneOf,
      naryExpr("sequence", r.Pattern, vararg(r.Pattern)),
      naryExpr("either", r.Pattern, vararg(r.Pattern)),
      unaryExpr("mark", r.Pattern),
      binaryExpr("mark", Name, r.Pattern),
      binaryExpr("action", r.Pattern, _),
      unaryExpr("backReference", or_(Name, named("a mark's number", terminal(Number)))),
      named("a regex", terminal(Nestable)),
    ),
  Repeat: (r) =>
    and_(
      naryExpr("repeat", or_(r.Repeatable, r.Repeat, unaryExpr("lazy", r.Repeat)), terminal(Number), terminal(Number)),
      holds(
        "whole counts, the least first",
        ([, min, max]) => isCount(min) && (isCount(max) || max === Infinity) && Number(min) <= Number(max),
      ),
    ),
  // These take no text, so there is nothing to repeat.
  Assertion: (r) =>
    or_(
      nullaryExpr("anchor", String),
      unaryExpr("followedBy", r.Pattern),
      unaryExpr("notFollowedBy", r.Pattern),
      unaryExpr("precededBy", r.Pattern),
      unaryExpr("notPrecededBy", r.Pattern),
    ),
});

export const Regexes = defineDomain({
  name: "Regexes",
  grammar: Pattern,
  asExpr(part) {
    // Only a reference that is followed later could let a regex contain itself.
    if (typeof part !== "function" && !(part instanceof Ref)) return part;
    const reason =
      "A native RegExp cannot recurse, so a regex cannot refer to itself or to a later one. Nest a finished regex.";
    throw new EspalierError("UNSUPPORTED_SYNTAX", reason);
  },
});
