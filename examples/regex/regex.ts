import { asExpr, assertMatches, type Expr } from "espalier";
import { type Queued, runActions } from "./actions.js";
import { Pattern, Regexes } from "./grammar.js";
import { type Format, MatchResult } from "./match-result.js";
import type { NamesIn, Part } from "./patterns.js";
import { retracer } from "./retrace.js";
import { Nestable, Scope } from "./scope.js";
import { ToSource } from "./to-source.js";

/** V8 also tries the place between the halves of a surrogate pair, where a pattern that takes no text can match. */
const splitsCharacter = (text: string, at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff;

export class Regex<Names extends string = string> extends Nestable {
  readonly native: RegExp;
  readonly #whole: RegExp;
  readonly #scope: Scope;
  readonly #actionsOf: ((found: RegExpExecArray) => Queued[]) | undefined;

  constructor(part: Part | Expr, ignoreCase: boolean, bindings: readonly object[] = []) {
    const pattern = asExpr(part, Regexes);
    assertMatches(pattern, Pattern);
    super(pattern, ignoreCase, bindings);
    this.#scope = new Scope(this);
    const source = ToSource(pattern, undefined, this.#scope);
    this.native = new RegExp(source, ignoreCase ? "diu" : "du");
    this.#whole = new RegExp(`^(?:${source})$`, this.native.flags);
    this.#actionsOf = this.#scope.hasActions ? retracer(this) : undefined;
  }

  /** The same regex, in whose actions each of the object's own properties is a variable. */
  let(variables: object): Regex<Names> {
    return new Regex(this.pattern, this.ignoreCase, [...this.bindings, variables]);
  }

  #succeed(found: RegExpExecArray, searchedFrom = 0): MatchResult<Names> {
    if (this.#actionsOf) runActions(this.#actionsOf(found));
    return new MatchResult(found, this.#scope, searchedFrom);
  }

  /** The result, if the whole text matches. */
  match(text: string): MatchResult<Names> | undefined {
    const found = this.#whole.exec(text);
    return found ? this.#succeed(found) : undefined;
  }

  /** The first match in the text. */
  search(text: string): MatchResult<Names> | undefined {
    const [first] = this.searchAll(text);
    return first;
  }

  *searchAll(text: string): Generator<MatchResult<Names>, void> {
    let from = 0;
    for (const found of text.matchAll(new RegExp(this.native, `g${this.native.flags}`))) {
      if (splitsCharacter(text, found.index)) continue;
      yield this.#succeed(found, from);
      from = found.index + found[0].length;
    }
  }

  /** Replaces every match, as `format` would write it. */
  replace(text: string, replacement: Format<Names>): string {
    let replaced = "";
    let last: MatchResult<Names> | undefined;
    for (last of this.searchAll(text)) {
      replaced += last.prefix.text + last.format(replacement);
    }
    return replaced + (last?.suffix.text ?? text);
  }
}

/** Compiles a pattern. The result can be a part of other patterns, in which it keeps its own marks. */
export const regex = <P extends Part>(part: P, { ignoreCase = false } = {}): Regex<NamesIn<P>> =>
  new Regex(part, ignoreCase);
