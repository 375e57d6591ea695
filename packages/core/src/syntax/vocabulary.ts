import { checkFunction, checkName, checkOptions, refuse } from "../arguments.js";
import { fail } from "../errors.js";
import type { LiteralSyntax, SyntaxHint, SyntaxOptions } from "./declaration.js";

/** A domain's option `syntax`, checked and joined with its ancestors'. Its patterns are copies that match in place. */
export interface Vocabulary {
  /** Whether the domain or an ancestor has the option at all. */
  readonly isDeclared: boolean;
  readonly isJavaScript: boolean;
  readonly without: readonly string[];
  readonly ignoreCase: boolean;
  readonly literals: readonly LiteralSyntax[];
  readonly comments: readonly RegExp[];
  /** Absent where names are the base's. */
  readonly names: RegExp | undefined;
  readonly normalize: ((name: string) => string) | undefined;
  readonly reserved: readonly string[];
  readonly hints: readonly SyntaxHint[];
}

export const JAVASCRIPT: Vocabulary = {
  isDeclared: false,
  isJavaScript: true,
  without: [],
  ignoreCase: false,
  literals: [],
  comments: [],
  names: undefined,
  normalize: undefined,
  reserved: [],
  hints: [],
};

export const PLAIN_NAME: RegExp = /[\p{ID_Start}_]\p{ID_Continue}*/uy;

/** Where a match that starts at `offset` ends. Without one, it is `offset`. */
export function endOfMatch(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

export const matchesWhole = (pattern: RegExp, text: string): boolean => endOfMatch(pattern, text, 0) === text.length;

function checkedPattern(user: string, pattern: unknown, flag = "y"): RegExp {
  if (Object.prototype.toString.call(pattern) !== "[object RegExp]") refuse(user, "a regular expression", pattern);
  const { source, flags } = pattern as RegExp;
  const copy = new RegExp(source, flags.replace(/[gy]/g, "") + flag);
  if (copy.test("")) fail("INVALID_ARGUMENT", `${user} matches empty text: /${source}/. Make it need a character.`);
  return copy;
}

function checkedLiteral(literal: LiteralSyntax): LiteralSyntax {
  checkOptions("A literal", literal, ["pattern", "read", "write", "kind"]);
  const { pattern, read, write, kind } = literal;
  checkFunction("A literal's read", read);
  if (write !== undefined) checkFunction("A literal's write", write);
  if (kind !== undefined) checkName("A literal", kind, "a kind");
  return { pattern: checkedPattern("A literal's pattern", pattern), read, write, kind };
}

function checkedHint(hint: SyntaxHint): SyntaxHint {
  checkOptions("A hint", hint, ["pattern", "message", "suggest"]);
  const { pattern, message, suggest } = hint;
  if (typeof message !== "function") checkName("A hint", message, "a message");
  if (suggest !== undefined) checkFunction("A hint's suggest", suggest);
  return { pattern: checkedPattern("A hint's pattern", pattern, "g"), message, suggest };
}

function checkedNames(names: SyntaxOptions["names"] = {}): Partial<Vocabulary> {
  if (typeof names !== "object" || names === null || "source" in names) {
    return { names: checkedPattern("The option names", names) };
  }
  checkOptions("The option names", names, ["pattern", "normalize"]);
  const { pattern, normalize } = names;
  if (normalize !== undefined) checkFunction("The option normalize", normalize);
  return { ...(pattern !== undefined && checkedNames(pattern)), ...(normalize && { normalize }) };
}

export function vocabularyOf(options: SyntaxOptions | undefined, inherited: Vocabulary): Vocabulary {
  if (options === undefined) return inherited;
  const lists = ["without", "literals", "comments", "reserved", "hints"] as const;
  checkOptions("The option syntax", options, ["base", "ignoreCase", "names", "lambda", ...lists]);
  for (const key of lists) {
    if (!Array.isArray(options[key] ?? [])) refuse(`The option ${key}`, "an array", options[key]);
  }
  const { base, ignoreCase = inherited.ignoreCase } = options;
  if (![undefined, "javascript", "none"].includes(base)) refuse("The option base", '"javascript" or "none"', base);
  if (typeof ignoreCase !== "boolean") refuse("The option ignoreCase", "true or false", ignoreCase);
  const checkedWord = (word: string): string => {
    checkName("A list of words", word, "a word");
    return word;
  };
  const checkedComment = (comment: RegExp): RegExp => checkedPattern("A comment", comment);
  return {
    ...inherited,
    ...checkedNames(options.names),
    isDeclared: true,
    isJavaScript: base ? base === "javascript" : inherited.isJavaScript,
    ignoreCase,
    without: [...(options.without ?? []).map(checkedWord), ...inherited.without],
    literals: [...(options.literals ?? []).map(checkedLiteral), ...inherited.literals],
    comments: [...(options.comments ?? []).map(checkedComment), ...inherited.comments],
    reserved: [...(options.reserved ?? []).map(checkedWord), ...inherited.reserved],
    hints: [...(options.hints ?? []).map(checkedHint), ...inherited.hints],
  };
}
