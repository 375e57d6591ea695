// What the lexer's current token means. The parser reads by these functions, and the printer checks its text by them.

import { isObject } from "../arguments.js";
import { isName } from "../names.js";
import { isExpr, isLeafNode } from "../nodes/node.js";
import { Placeholder, variableName } from "../placeholder.js";
import { matchesWhole } from "../syntax/vocabulary.js";
import type { Lexer } from "./lexer.js";

/** A leaf, before it is built in a domain. Without a tag it is a plain value, which the domain wraps. */
export interface Meaning {
  readonly tag: string | undefined;
  readonly value: unknown;
}

export const isRestCapture = (lexer: Lexer): boolean =>
  lexer.captures && lexer.kind === "name" && lexer.text.startsWith("...$");

function readOwnLiteral(lexer: Lexer, read: (text: string) => unknown): Meaning | undefined {
  const { source, start, end, syntax } = lexer;
  let made: unknown;
  try {
    made = read(source.slice(start, end));
  } catch (cause) {
    const reason = String(isObject(cause) && "message" in cause ? cause.message : cause);
    lexer.listener.report({ reason, start, end, cause });
    return undefined;
  }
  if (!isExpr(made)) return { tag: undefined, value: made };
  if (!isLeafNode(made)) {
    lexer.fail(`A literal must be read as a value or a leaf, but this one gave ${made.tag}.`, start, end, "NOT_A_LEAF");
    return undefined;
  }
  const name = variableName(made.value);
  const { normalize } = syntax.vocabulary;
  return { tag: made.tag, value: name !== undefined && normalize ? new Placeholder(0, normalize(name)) : made.value };
}

/** Whether the token is a bare name that is no keyword and no constant. */
export const isBareVariable = ({ kind, text, value, syntax }: Lexer): boolean =>
  kind === "name" && text !== "" && !syntax.keywords.has(text) && !syntax.constants.has(value as string);

/** The token as an operand. It is `undefined` where it is none, or is a literal that was refused and reported. */
export function leafAt(lexer: Lexer): Meaning | undefined {
  const { kind, value, literal, syntax } = lexer;
  if (literal) return readOwnLiteral(lexer, literal.read);
  if (kind === "literal") return { tag: undefined, value };
  if (isBareVariable(lexer)) return { tag: "terminal", value: new Placeholder(0, value as string) };
  const isConstant = kind === "name" && lexer.text !== "" && syntax.constants.has(value as string);
  return isConstant ? { tag: undefined, value: syntax.constants.get(value as string) } : undefined;
}

/** The token as a parameter: a variable, bare or quoted. */
export const variableAt = (lexer: Lexer): string | undefined =>
  isRestCapture(lexer) ? undefined : variableName(leafAt(lexer)?.value);

/** The token as a form's `<name>`: any word, or a quoted name. */
export function nameAt(lexer: Lexer): string | undefined {
  const { kind, literal, syntax } = lexer;
  if (kind === "name") return isRestCapture(lexer) ? undefined : (lexer.value as string);
  if (!literal) return undefined;
  const text = lexer.source.slice(lexer.start, lexer.end);
  const isBare = syntax.names ? matchesWhole(syntax.names, text) : isName(text);
  return isBare ? (syntax.vocabulary.normalize?.(text) ?? text) : variableAt(lexer);
}
