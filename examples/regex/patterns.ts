// The builders. A string stands for itself, character by character.

import { type Expr, type ExprIn, isExpr, nullary, unpackExpr } from "espalier";
import { Regexes } from "./grammar.js";
import { type Nestable, refuse } from "./scope.js";

declare const MARKS: unique symbol;

/** A tree, whose type also lists the names of its marks. */
export type Pattern<Names extends string = never> = ExprIn<typeof Regexes> & { readonly [MARKS]?: readonly Names[] };

export type Part = string | Pattern<string> | Nestable;

export type NamesIn<P> = P extends Pattern<infer Names> ? Names : never;

const node = (tag: string, ...operands: unknown[]): Pattern => unpackExpr(tag, operands, Regexes);
const leaf = (tag: string, name?: string): Pattern => nullary(tag, name, Regexes);

/** Any one character, a line break too. */
export const any = leaf("any");
export const digit = leaf("class", "digit");
/** An ASCII letter, a digit or `_`. */
export const word = leaf("class", "word");
export const space = leaf("class", "space");
/** A letter of any script. */
export const letter = leaf("class", "letter");

export const start = leaf("anchor", "start");
export const end = leaf("anchor", "end");
export const lineStart = leaf("anchor", "lineStart");
export const lineEnd = leaf("anchor", "lineEnd");
export const wordBoundary = leaf("anchor", "wordBoundary");

export const range = (from: string, to: string): Pattern => node("range", from, to);
/** One character from these strings, ranges and classes. */
export const set = (first: string | Pattern, ...others: (string | Pattern)[]): Pattern => node("set", first, ...others);
export const notSet = (first: string | Pattern, ...others: (string | Pattern)[]): Pattern =>
  node("notSet", first, ...others);

type Joiner = <Parts extends [Part, ...Part[]]>(...parts: Parts) => Pattern<NamesIn<Parts[number]>>;
type Wrapper = <P extends Part>(part: P) => Pattern<NamesIn<P>>;

export const sequence: Joiner = (...parts) => node("sequence", ...parts);
export const either: Joiner = (...parts) => node("either", ...parts);

/** From `min` to `max` times, as many as it can. */
export const repeat = <P extends Part>(part: P, min: number, max = min): Pattern<NamesIn<P>> =>
  node("repeat", part, min, max);
export const optional: Wrapper = (part) => repeat(part, 0, 1);
export const zeroOrMore: Wrapper = (part) => repeat(part, 0, Infinity);
export const oneOrMore: Wrapper = (part) => repeat(part, 1, Infinity);
/** Makes a repeat take as few as it can. */
export const lazy: Wrapper = (part) => node("lazy", part);

export const followedBy: Wrapper = (part) => node("followedBy", part);
export const notFollowedBy: Wrapper = (part) => node("notFollowedBy", part);
export const precededBy: Wrapper = (part) => node("precededBy", part);
export const notPrecededBy: Wrapper = (part) => node("notPrecededBy", part);

/** Remembers what a part matches. Every mark has a number, from 1 in the order in which they open. */
export const mark: Wrapper = (part) => node("mark", part);
export const markAs = <Name extends string, P extends Part>(name: Name, part: P): Pattern<Name | NamesIn<P>> =>
  node("mark", name, part);
/** The text that an earlier mark matched. */
export const backReference = (key: string | number): Pattern => node("backReference", key);

/** Runs an expression for each time that the part matched, once the whole match has succeeded. */
export function action<P extends Part>(part: P, expression: Expr): Pattern<NamesIn<P>> {
  if (!isExpr(expression)) refuse("An action is an expression. To call a function, write lit(fn).call(matched).");
  return node("action", part, expression);
}
