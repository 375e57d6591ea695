import { type Nestable, refuse, type Scope } from "./scope.js";

export interface SubMatch {
  readonly matched: boolean;
  readonly text: string;
  /** The offset in the input, or -1 where the mark took no part in the match. */
  readonly position: number;
  readonly length: number;
}

function slice(input: string, from: number, to: number): SubMatch {
  return { matched: true, text: input.slice(from, to), position: from, length: to - from };
}

const UNMATCHED: SubMatch = { matched: false, text: "", position: -1, length: 0 };

/** Where each native group starts and ends. */
export type Places = readonly ([number, number] | undefined)[];

/** A template, or a function whose result is taken as it is. */
export type Format<Names extends string = string> = string | ((result: MatchResult<Names>) => string);

/** The whole match, number 0, and then each mark. */
export class MatchResult<Names extends string = string> implements Iterable<SubMatch> {
  constructor(
    private readonly native: { readonly input: string; readonly indices?: Places },
    private readonly scope: Scope,
    private readonly searchedFrom = 0,
  ) {}

  /** The regex that matched, which tells nested results apart. */
  get regex(): Nestable {
    return this.scope.regex;
  }

  get size(): number {
    return this.scope.groups.length;
  }

  /** A number past the last mark gives an unmatched sub-match. */
  get(key: number | Names): SubMatch {
    return this.#lookUp(key);
  }

  #lookUp(key: number | string): SubMatch {
    if (typeof key === "number" && key >= this.size) return UNMATCHED;
    const group = this.scope.groups[typeof key === "string" ? (this.scope.names.get(key) ?? -1) : key];
    const place = this.native.indices?.[group ?? refuse(`This regex has no mark ${key}.`)];
    return place ? slice(this.native.input, ...place) : UNMATCHED;
  }

  /** The text before the match. In an iteration, it starts where the last match ended. */
  get prefix(): SubMatch {
    return slice(this.native.input, this.searchedFrom, this.get(0).position);
  }

  get suffix(): SubMatch {
    const { position, length } = this.get(0);
    return slice(this.native.input, position + length, this.native.input.length);
  }

  /** The results of the nested regexes that took part, in the pattern's order. */
  get nested(): MatchResult[] {
    return this.scope.nested.map((scope) => new MatchResult(this.native, scope)).filter((each) => each.get(0).matched);
  }

  *[Symbol.iterator](): Iterator<SubMatch> {
    for (let mark = 0; mark < this.size; mark++) yield this.get(mark);
  }

  /** Fills in `$1`, `$<name>`, `$&` for the match, `` $` `` and `$'` for its prefix and suffix, and `$$` for `$`. */
  format(format: Format<Names>): string {
    if (typeof format === "function") return format(this);
    return format.replace(/\$(?:(\d+)|<(\w+)>|[$&`'])/g, (found, number?: string, name?: string) => {
      if (found === "$$") return "$";
      if (found === "$`") return this.prefix.text;
      if (found === "$'") return this.suffix.text;
      return number === undefined ? this.#lookUp(name ?? 0).text : this.#numbered(number);
    });
  }

  /** As in `String.replace`, digits that number no mark are text: with one mark, `$10` is `$1` and a 0. */
  #numbered(digits: string): string {
    if (Number(digits) < this.size) return this.get(Number(digits)).text;
    for (const length of [2, 1]) {
      const mark = Number(digits.slice(0, length));
      if (mark > 0 && mark < this.size) return this.get(mark).text + digits.slice(length);
    }
    return `$${digits}`;
  }
}
