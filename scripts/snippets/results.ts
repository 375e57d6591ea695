// Reads the results that a block shows in its comments.

import { Script } from "node:vm";
import ts from "typescript";
import type { Faults } from "./faults.js";
import { type Module, nodesIn, parse } from "./modules.js";

export type Shown =
  | { readonly kind: "value"; readonly source: string }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "error"; readonly code: string; readonly words: string; readonly text: string | undefined };

export interface Result {
  readonly line: number;
  readonly statement: ts.Statement;
  /** The expression whose value is shown, or the name that a `const` declares. */
  readonly subject: ts.Expression;
  readonly shown: Shown;
}

const VALUE = /^\/\/\s*=>(.*)/;
const MORE_VALUE = /^\/\/( {2}.*)/;
const TEXT = /^\/\/ \| ?(.*)/;
const ERROR = /^\/\/ throws (\w+)(?:: (.+))?$/;
const LOOKS_LIKE_RESULT = /^\/[/*]\s*(=+>|-+>|[→⇒|]|throws\b)/i;

function subjectOf(statement: ts.Node): ts.Expression | undefined {
  if (ts.isVariableStatement(statement)) {
    const name = statement.declarationList.declarations.at(-1)?.name;
    return name && ts.isIdentifier(name) ? name : undefined;
  }
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  const isLog = ts.isCallExpression(expression) && expression.expression.getText() === "console.log";
  return isLog && expression.arguments.length === 1 ? expression.arguments[0] : expression;
}

/** The result at the start of these comments, and how many of them it takes. */
function read([first = "", ...others]: readonly string[]): [Shown, number] | undefined {
  const leading = (comments: readonly string[], pattern: RegExp): string[] => {
    const end = comments.findIndex((comment) => !pattern.test(comment));
    return comments.slice(0, end < 0 ? undefined : end).map((comment) => pattern.exec(comment)?.[1] ?? "");
  };
  const [, value] = VALUE.exec(first) ?? [];
  if (value !== undefined) {
    const more = leading(others, MORE_VALUE);
    return [{ kind: "value", source: [value, ...more].join(" ").trim() }, 1 + more.length];
  }
  const [, code, words = ""] = ERROR.exec(first) ?? [];
  const lines = leading(code ? others : [first, ...others], TEXT);
  const text = lines.length > 0 ? lines.join("\n") : undefined;
  if (code) return [{ kind: "error", code, words, text }, 1 + lines.length];
  return text === undefined ? undefined : [{ kind: "text", text }, lines.length];
}

function isExpression(source: string): boolean {
  try {
    return Boolean(new Script(`(${source});`));
  } catch {
    return false;
  }
}

export function resultsIn(module: Module, faults: Faults): Result[] {
  const { code, file } = module;
  const source = parse(code);
  const lineAt = (offset: number): number => module.line + source.getLineAndCharacterOfPosition(offset).line;
  const commentsAt = (offset: number): ts.CommentRange[] => [
    ...(offset > 0 ? (ts.getTrailingCommentRanges(code, offset) ?? []) : []),
    ...(ts.getLeadingCommentRanges(code, offset) ?? []),
  ];
  const textOf = ({ pos, end }: ts.CommentRange): string => code.slice(pos, end).trimEnd();

  const nodes = [...nodesIn(source)];
  const unread = new Map(nodes.flatMap(({ pos }) => commentsAt(pos)).map((comment) => [comment.pos, textOf(comment)]));
  const results = nodes.filter(ts.isStatement).flatMap((statement) => {
    const subject = subjectOf(statement);
    const comments = commentsAt(statement.end);
    const [shown, count] = read(comments.map(textOf)) ?? [];
    if (!subject || !shown || (shown.kind === "error" && !ts.isExpressionStatement(statement))) return [];
    for (const { pos } of comments.slice(0, count)) unread.delete(pos);
    const line = lineAt(comments[0]?.pos ?? statement.end);
    if (shown.kind !== "value" || isExpression(shown.source)) return { line, statement, subject, shown };
    faults.add(file, line, `The result is no JavaScript expression: ${shown.source}`);
    return [];
  });

  for (const [offset, comment] of unread) {
    if (/@ts-(ignore|nocheck)/.test(comment)) faults.add(file, lineAt(offset), "A block cannot turn the checker off.");
    if (LOOKS_LIKE_RESULT.test(comment)) {
      faults.add(file, lineAt(offset), "This result is not compared. See the head of scripts/check-snippets.ts.");
    }
  }
  return results;
}
