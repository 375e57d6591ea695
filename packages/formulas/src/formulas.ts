import type { Completion, RecordInput, Span, Token, Type, TypeValue } from "espalier";
import type { FormulaProblem } from "./formula-error.js";
import type { Fields } from "./types.js";

/** The texts of some formulas by name. Each may use the others as it uses fields. */
export type FormulaSet = { readonly [name: string]: string };

/**
 * What `check` finds.
 *
 * @group Formulas
 * @example
 * const found: FormulaCheck = defineFormulas({ fields: { qty: types.number } }).check("qty > 1");
 * found; // => { type: "boolean", fields: ["qty"], problems: [] }
 */
export interface FormulaCheck {
  /** The result's type in words, such as `decimal` or `optional date`. It is `unknown` where a problem hides it. */
  readonly type: string;
  /** The fields and other formulas that it reads, each once, in the order of the text. */
  readonly fields: readonly string[];
  /** All that is wrong, in the order of the text. */
  readonly problems: readonly FormulaProblem[];
}

export interface Among {
  /** Other formulas, which this one may use by name. */
  readonly formulas?: FormulaSet;
}

export interface Giving<T> {
  /** The type that the formula must give, as a condition must give `types.boolean`. */
  readonly gives?: T;
}

/** What stands at a position. */
export interface Description {
  /** The part of the text that is described. */
  readonly span: Span;
  /** Its type, in words. For a function's name, the type of the call. */
  readonly type: string;
  /** For a function's name, the ways to call it that apply. */
  readonly signatures?: readonly string[];
  /** The help of the field or the function. */
  readonly help?: string;
}

/** Where the fields are not known to TypeScript, any object will do. */
export type RecordFor<F extends Fields> = string extends keyof F ? object : RecordInput<F>;

/** It is declared as a method is, so that the formulas of any fields are also plain `Formulas`. */
type Compiled<Input, Result> = { run(record: Input): Result }["run"];

type Results<S> = { -readonly [Name in keyof S]: unknown };

/**
 * One product's formula language, made by {@link defineFormulas}. No text makes a method throw but those that compile,
 * which throw a {@link FormulaError}, and `rename`. A run that fails throws an `EvaluationError`, which has the `span`.
 *
 * @group Formulas
 * @example
 * const formulas: Formulas = defineFormulas({ fields: { net: types.decimal } });
 * String(formulas.compile("net * (1 + 19%)")({ net: "80" })); // => "95.2"
 */
export interface Formulas<Row = object> {
  /** A formula's type, the fields that it reads, and all its problems. With `async: false`, an async call is one. */
  check(text: string, options?: Giving<Type> & Among & { readonly async?: boolean }): FormulaCheck;
  /** The same for each formula of a set. Formulas that need each other in a circle have a problem that shows it. */
  checkAll<S extends FormulaSet>(set: S): { [Name in keyof S]: FormulaCheck };
  /** The function that computes a formula for a record. */
  compile<T extends Type = Type>(text: string, options?: Giving<T>): Compiled<Row, TypeValue<T>>;
  /** As `compile`, for a formula that may call async functions. */
  compileAsync<T extends Type = Type>(text: string, options?: Giving<T>): Compiled<Row, Promise<TypeValue<T>>>;
  /** The function that computes all formulas of a set, each once, and after those that it needs. */
  compileAll<S extends FormulaSet>(set: S): Compiled<Row, Results<S>>;
  /** As `compileAll`, for formulas that may call async functions. */
  compileAllAsync<S extends FormulaSet>(set: S): Compiled<Row, Promise<Results<S>>>;
  /**
   * The text with a field renamed, and nothing else changed.
   *
   * @throws `NAME_CONFLICT` where the new name would mean something else, and `SYNTAX_ERROR` for text that cannot be read.
   */
  rename(text: string, from: string, to: string): string;
  /** What may be typed at a position, the best first. Put `insert` in place of the text from `start` to `end`. */
  complete(text: string, position: number, options?: Among): Completion[];
  /** The type and the help of what stands at a position. */
  describe(text: string, position: number, options?: Among): Description | undefined;
  /** The pieces of a text, for highlighting: `name`, `keyword`, `number`, `string`, `operator`, `punctuation` or `invalid`. */
  tokens(text: string): Token[];
}
