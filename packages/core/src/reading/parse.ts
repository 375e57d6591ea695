import { Lexer } from "../tokens/lexer.js";
import type { Domain, ExprIn } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { strictly } from "./faults.js";
import { type ParseOptions, settingsOf } from "./options.js";
import { Parser } from "./parser.js";

/**
 * Reads JavaScript's expression syntax, or a domain's own. In JavaScript's, a name becomes a variable, but for `true`,
 * `false`, `null`, `undefined`, `NaN` and `Infinity`. Nothing is evaluated.
 *
 * @param text One expression.
 * @param options The domain and its syntax, whether lambdas are read, and the limits.
 * @throws {@link ParseError} for bad text, for syntax that has no node (functions, `new`, spread), or past a limit.
 * @throws `OUTSIDE_DOMAIN` where the domain's grammar refuses the tree.
 * @group Text
 * @example
 * evaluate(parse("(b - a) / b * 100"), defaultContext, { a: 45, b: 50 }); // => 10
 */
export function parse<D extends Domain = Domain>(text: string, options?: ParseOptions<D>): ExprIn<D>;
export function parse(text: string, options?: ParseOptions): Expr {
  const settings = settingsOf("parse", text, options);
  const listener = strictly(text, settings.syntax);
  if (settings.excess) listener.report(settings.excess);
  return new Parser(new Lexer(text, settings.syntax, listener, settings), settings).parse();
}
