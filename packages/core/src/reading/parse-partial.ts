import { defaultDomain } from "../domains/domain.js";
import { restoreLeaf } from "../nodes/construct.js";
import type { Fault } from "../tokens/fault.js";
import { Lexer, type Listener } from "../tokens/lexer.js";
import type { Expr } from "../types/expr.js";
import { toError } from "./faults.js";
import { MISSING } from "./missing.js";
import { type ParseOptions, type Settings, settingsOf } from "./options.js";
import type { ParseError } from "./parse-error.js";
import { Parser } from "./parser.js";

/** A fault within this many tokens of the one before is taken for its consequence. */
const QUIET_TOKENS = 3;
const MAX_ERRORS = 100;
/** A text with this many faults, consequences too, is no expression, and the rest of it is left unread. */
const MAX_FAULTS = 1_000;

/**
 * What {@link parsePartial} gives.
 *
 * @group Text
 * @example
 * const { tree, errors }: PartialParse = parsePartial("max(a, b");
 * [print(tree), errors.length]; // => ["max(a, b)", 1]
 */
export interface PartialParse {
  /** As much of the tree as could be read. Every node has a span. */
  readonly tree: Expr;
  /** The faults, up to 100, less those that only follow from an earlier one. */
  readonly errors: ParseError[];
}

/** Reads to the end whatever the text, and tells `listener` of all that it meets. */
export function readTolerantly(text: string, settings: Settings, listener: Listener): Expr {
  if (settings.excess) {
    listener.report(settings.excess);
    return restoreLeaf(MISSING.tag, MISSING.value, defaultDomain, { source: text, start: 0, end: text.length });
  }
  let faults = 0;
  const report = (fault: Fault): void => {
    faults++;
    listener.report(fault);
  };
  const lexer = new Lexer(text, settings.syntax, { ...listener, report }, settings);
  // A domain's grammar and hooks may refuse what is unfinished.
  return new Parser(lexer, { ...settings, domain: defaultDomain, isHopeless: () => faults > MAX_FAULTS }).parse();
}

/**
 * Reads text that may be half typed, and never throws on it. Open brackets are closed, an operand that is not there is
 * a leaf for which {@link isMissing} is true, and a name that is not there is `""`.
 * The tree is in the default domain: the option `domain` gives only the syntax.
 *
 * @param text The text so far.
 * @param options The syntax to read, and the limits, as for {@link parse}.
 * @group Text
 * @example
 * const { tree, errors } = parsePartial("total * (1 + order.");
 * variablesOf(tree); // => ["total", "order"]
 * errors.map((error) => error.reason); // => ["Expected a name after ., but found the end of the text."]
 */
export function parsePartial(text: string, options?: ParseOptions): PartialParse {
  const settings = settingsOf("parsePartial", text, options);
  const errors: ParseError[] = [];
  let tokensSinceFault = QUIET_TOKENS;
  const tree = readTolerantly(text, settings, {
    passed: () => tokensSinceFault++,
    report(fault) {
      const isNew = tokensSinceFault >= QUIET_TOKENS && fault.end >= (errors.at(-1)?.span.end ?? 0);
      const isFirstLimit = fault.code === "LIMIT_EXCEEDED" && errors.at(-1)?.code !== fault.code;
      if ((isNew || isFirstLimit) && errors.length < MAX_ERRORS) errors.push(toError(fault, text, settings.syntax));
      tokensSinceFault = 0;
    },
  });
  return { tree, errors };
}
