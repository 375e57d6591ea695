import type { Expr } from "@espalier/core";
import type { Grammar } from "@espalier/grammar";
import type { ShapeOf } from "@espalier/grammar/internal";

type Characters<Text> = Text extends `${infer First}${infer Others}` ? First | Characters<Others> : never;
type Separator = Characters<" \n\t+-*/%&|^<>=!?:,.()[]{}~`'\"">;

/** A name runs up to the next separator. */
type NameAt<Text, Name extends string = ""> = Text extends `${infer Next}${infer Others}`
  ? Next extends Separator
    ? Name
    : NameAt<Others, `${Name}${Next}`>
  : Name;

type NamesInText<Text, Found = never> = Text extends `${string}$${infer After}`
  ? NamesInText<After, Found | NameAt<After>>
  : Found;

type NamesInShape<S> = unknown extends S
  ? never
  : S extends ["capture", infer Inner, infer Name]
    ? Name | NamesInShape<Inner>
    : S extends ["leaf" | "self" | "rule", ...unknown[]]
      ? never
      : S extends readonly unknown[]
        ? NamesInShape<S[number]>
        : S extends object
          ? NamesInShape<S[keyof S]>
          : never;

type NamesIn<Pattern> = Pattern extends string
  ? string extends Pattern
    ? never
    : NamesInText<Pattern>
  : Pattern extends Grammar
    ? NamesInShape<ShapeOf<Pattern>>
    : never;

/**
 * The subtrees that a pattern bound, by name. The checker reads the names from the pattern where it can.
 *
 * @group Rewriting
 * @example
 * const swap = ({ a, b }: Captures<"$a + $b">): Expr => b.add(a);
 */
export type Captures<Pattern = string> = {
  readonly [Name in [NamesIn<Pattern>] extends [never] ? string : NamesIn<Pattern> & string]: Expr;
};
