import { checkLimit, checkOptions, refuse } from "../arguments.js";
import { checkDomain, defaultDomain } from "../domains/domain.js";
import { type Syntax, syntaxOf } from "../syntax/syntax.js";
import type { Fault } from "../tokens/fault.js";
import type { Domain } from "../types/domain.js";
import { MAX_DEPTH } from "./parser.js";

const MAX_LENGTH = 1_000_000;
const OPTIONS = ["domain", "syntax", "maxLength", "maxDepth", "lambdas", "captures"];

/**
 * What {@link parse} takes beside the text.
 *
 * @group Text
 * @example
 * const options: ParseOptions = { maxLength: 200, maxDepth: 10 };
 * parse("(1)", options).tag; // => "terminal"
 */
export interface ParseOptions<D extends Domain = Domain> {
  /** The domain to build in. Its syntax is read, its hooks run, and its grammar checks each operator. */
  readonly domain?: D;
  /** A domain whose syntax to read, without building in it: for a rule's pattern, or text that is not checked yet. */
  readonly syntax?: Domain;
  /** The most characters to accept. The default is 1,000,000. */
  readonly maxLength?: number;
  /** The most levels of brackets, prefix operators and right-grouping operators. The default is 1,000. */
  readonly maxDepth?: number;
  /** Whether to read lambdas. The default is to read them only where the syntax declares its own. */
  readonly lambdas?: boolean;
  /** Whether to read a rule's captures, in any syntax: `$a` as a name, and `...$rest` as an item of a list. */
  readonly captures?: boolean;
}

/** The options, checked and with their defaults. */
export interface Settings {
  readonly domain: Domain;
  readonly syntax: Syntax;
  readonly maxDepth: number;
  readonly lambdas: boolean;
  readonly captures: boolean;
  /** The fault of a text that is too long to read. */
  readonly excess: Fault | undefined;
}

function excessOf(text: string, maxLength: number): Fault {
  const reason = `The text is longer than the limit of ${maxLength} characters. The option maxLength raises it.`;
  return { code: "LIMIT_EXCEEDED", reason, start: Math.floor(maxLength), end: text.length };
}

export function settingsOf(user: string, text: string, options: ParseOptions | undefined): Settings {
  if (typeof text !== "string") refuse(user, "a string", text);
  if (options !== undefined) checkOptions(user, options, OPTIONS);
  const {
    domain = defaultDomain,
    syntax: spoken = domain,
    maxLength = MAX_LENGTH,
    maxDepth = MAX_DEPTH,
  } = options ?? {};
  checkDomain(user, domain);
  checkDomain("The option syntax", spoken);
  checkLimit("maxLength", maxLength);
  checkLimit("maxDepth", maxDepth);
  const syntax = syntaxOf(spoken);
  const { lambdas = syntax.declaresLambda, captures = false } = options ?? {};
  if (typeof lambdas !== "boolean") refuse("The option lambdas", "true or false", lambdas);
  if (typeof captures !== "boolean") refuse("The option captures", "true or false", captures);
  const excess = text.length > maxLength ? excessOf(text, maxLength) : undefined;
  return { domain, syntax, maxDepth, lambdas, captures, excess };
}
