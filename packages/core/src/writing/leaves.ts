// Values and names in a declared syntax.

import { isObject } from "../arguments.js";
import { Placeholder, variableName } from "../placeholder.js";
import { describe, showValue } from "../show-value.js";
import type { Syntax } from "../syntax/syntax.js";
import type { Lexer } from "../tokens/lexer.js";
import { leafAt, nameAt, variableAt } from "../tokens/meaning.js";
import type { Expr } from "../types/expr.js";
import { readsBack, type Word, wordOf } from "./words.js";

/** Where a name stands: as a variable or a parameter, or as a form's `<name>`, such as a member's. */
export type NamePlace = "variable" | "member";

const literalTexts = ({ vocabulary }: Syntax, value: unknown): string[] =>
  vocabulary.literals.map(({ write }) => write?.(value)).filter((text) => typeof text === "string");

/** The ways that a name might be written, bare first. */
export function nameWords(syntax: Syntax, name: string, place: NamePlace): Word[] {
  const isRead = (lexer: Lexer): boolean => (place === "member" ? nameAt(lexer) : variableAt(lexer)) === name;
  const texts = [name, ...literalTexts(syntax, new Placeholder(0, name))];
  return texts.map((text) => wordOf(text, isRead, () => `the name ${describe(name)}`));
}

/** A name as a syntax writes it, bare or quoted, or `undefined` where it cannot. */
export const writeName = (syntax: Syntax, name: string, place: NamePlace): string | undefined =>
  nameWords(syntax, name, place).find((word) => readsBack(syntax, word))?.text;

export const describeLeaf = ({ tag, value }: Pick<Expr, "tag" | "value">): string =>
  tag === "terminal" ? `the value ${describe(value)}` : `the leaf ${tag}(${describe(value)})`;

/** The ways that a leaf might be written. */
export function leafWords(syntax: Syntax, leaf: Pick<Expr, "tag" | "value">): Word[] {
  const { tag, value } = leaf;
  const name = tag === "terminal" ? variableName(value) : undefined;
  if (name !== undefined) return nameWords(syntax, name, "variable");
  const isRead = (lexer: Lexer): boolean => {
    const read = leafAt(lexer);
    if (!read || (read.tag ?? "terminal") !== tag || variableName(read.value) !== undefined) return false;
    // How an object is made again is its literal's business.
    return isObject(value) ? isObject(read.value) : Object.is(read.value, value);
  };
  const isJavaScript = syntax.vocabulary.isJavaScript && !isObject(value) && typeof value !== "function";
  const texts = [...literalTexts(syntax, value), ...(isJavaScript ? [showValue(value)] : [])];
  return texts.map((text) => wordOf(text, isRead, () => describeLeaf(leaf)));
}
