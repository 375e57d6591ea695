import type { Expr } from "@espalier/core";
import type { Grammar, Infer, ShapeOf } from "@espalier/grammar";

type Characters<Text> = Text extends `${infer First}${infer Others}` ? First | Characters<Others> : never;
type Separator = Characters<" \n\t+-*/%&|^<>=!?:,.()[]{}~`'\";#@\\">;

/** A name runs up to the next separator. */
type NameAt<Text, Name extends string = ""> = Text extends `${infer Next}${infer Others}`
  ? Next extends Separator
    ? Name
    : NameAt<Others, `${Name}${Next}`>
  : Name;

type NamesInText<Text, Found = never> = Text extends `${string}$${infer After}`
  ? NamesInText<After, Found | NameAt<After>>
  : Found;

type RestsInText<Text, Found = never> = Text extends `${string}...$${infer After}`
  ? RestsInText<After, Found | NameAt<After>>
  : Found;

/** `[name, shape]` for each capture. */
type InShape<S> = unknown extends S
  ? never
  : S extends ["capture", infer Inner, infer Name]
    ? [Name, Inner] | InShape<Inner>
    : S extends ["leaf" | "self" | "rule", ...unknown[]]
      ? never
      : S extends readonly unknown[]
        ? InShape<S[number]>
        : S extends object
          ? InShape<S[keyof S]>
          : never;

type InText<Name> = Name extends string ? [Name, "_"] : never;

type Bound<Pattern> = Pattern extends string
  ? string extends Pattern
    ? never
    : InText<NamesInText<Pattern>>
  : Pattern extends Grammar
    ? InShape<ShapeOf<Pattern>>
    : never;

type NameOf<Each> = Each extends [infer Name extends string, unknown] ? Name : never;

type TreeOf<Each, Name> = Each extends [Name, infer S] ? Infer<Grammar<S>> : never;

/**
 * The subtrees that a pattern bound, by name. The checker reads their names and types from the pattern where it can.
 * For `...$rest` it is an array.
 *
 * @group Rewriting
 * @example
 * const swap = ({ a, b }: Captures<"$a + $b">): Expr => b.add(a);
 */
export type Captures<Pattern = string> = [Bound<Pattern>] extends [never]
  ? { readonly [name: string]: Expr }
  : {
      readonly [Name in NameOf<Bound<Pattern>>]: Name extends RestsInText<Pattern>
        ? readonly Expr[]
        : TreeOf<Bound<Pattern>, Name>;
    };
