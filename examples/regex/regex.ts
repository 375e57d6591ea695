import { asExpr, assertMatches } from "espalier";
import { Pattern, Regexes } from "./grammar.js";
import { MatchResult } from "./match-result.js";
import type { NamesIn, Part } from "./patterns.js";
import { Nestable, Scope } from "./scope.js";
import { ToSource } from "./to-source.js";

export class Regex<Names extends string = string> extends Nestable {
  readonly native: RegExp;
  readonly #whole: RegExp;
  readonly #scope: Scope;

  constructor(part: Part, ignoreCase: boolean) {
    const pattern = asExpr(part, Regexes);
    assertMatches(pattern, Pattern);
    super(pattern, ignoreCase);
    this.#scope = new Scope(this);
    const source = ToSource(pattern, undefined, this.#scope);
    this.native = new RegExp(source, ignoreCase ? "diu" : "du");
    this.#whole = new RegExp(`^(?:${source})$`, this.native.flags);
  }

  /** The result, if the whole text matches. */
  match(text: string): MatchResult<Names> | undefined {
    const found = this.#whole.exec(text);
    return found ? new MatchResult(found, this.#scope) : undefined;
  }

  /** The first match in the text. */
  search(text: string): MatchResult<Names> | undefined {
    const [first] = this.searchAll(text);
    return first;
  }

  *searchAll(text: string): Generator<MatchResult<Names>, void> {
    let from = 0;
    for (const found of text.matchAll(new RegExp(this.native, `g${this.native.flags}`))) {
      yield new MatchResult(found, this.#scope, from);
      from = found.index + found[0].length;
    }
  }

  /** Replaces every match, by a template as in `format`, or by a function's result. */
  replace(text: string, replacement: string | ((result: MatchResult<Names>) => string)): string {
    let replaced = "";
    let last: MatchResult<Names> | undefined;
    for (last of this.searchAll(text)) {
      replaced += last.prefix.text + (typeof replacement === "string" ? last.format(replacement) : replacement(last));
    }
    return replaced + (last?.suffix.text ?? text);
  }
}

/** Compiles a pattern. The result can be a part of other patterns, in which it keeps its own marks. */
export const regex = <P extends Part>(part: P, { ignoreCase = false } = {}): Regex<NamesIn<P>> =>
  new Regex(part, ignoreCase);
