import type { Type, TypeValue, Work } from "espalier";
import type { Fields } from "./types.js";

/**
 * A function of the product's own, for its customers to call. What it gives is tested as a field's value is.
 * Where an argument is null and its type is not optional, the result is null and `run` is not called.
 *
 * @group Formulas
 * @example
 * const twice: FormulaFunction<[typeof types.number]> = { takes: [types.number], gives: types.number, run: (n) => 2 * n };
 * defineFormulas({ fields: {}, functions: { twice } }).compile("twice(4)")({}); // => 8
 */
export interface FormulaFunction<Takes = readonly Type[]> {
  /** The types of its arguments. */
  readonly takes: Takes & readonly Type[];
  /** The type of its result. */
  readonly gives: Type;
  /** The implementation. */
  readonly run: (...values: ValuesOf<Takes>) => unknown;
  /** Whether `run` gives a promise. A formula that calls it needs `compileAsync`. */
  readonly async?: boolean;
  /** What an editor shows. */
  readonly help?: string;
}

/** Where the list of types is not known item by item, any implementation will do. */
type ValuesOf<Takes> = Takes extends readonly unknown[]
  ? number extends Takes["length"]
    ? never[]
    : { -readonly [K in keyof Takes]: TypeValue<Takes[K]> }
  : never[];

export type OwnFunctions = { readonly [name: string]: FormulaFunction | null };

/**
 * What {@link defineFormulas} takes.
 *
 * @group Formulas
 * @example
 * const options: FormulasOptions = { fields: { net: types.number }, decimalComma: true };
 * defineFormulas(options).compile("max(net * 1,5; 10)")({ net: 8 }); // => 12
 */
export interface FormulasOptions<F extends Fields = Fields, Takes = { readonly [name: string]: readonly Type[] }> {
  /** The fields that formulas may read, with their types. */
  readonly fields?: F;
  /** More functions, by name. One with the name of a built-in function takes its place, and `null` takes that away. */
  readonly functions?: { readonly [Name in keyof Takes]: FormulaFunction<Takes[Name]> | null };
  /** The zone in which an instant falls on a day, such as `"Europe/Berlin"`. The default is UTC. */
  readonly timeZone?: string;
  /** The clock for `now()` and `today()`. It is read once in a run. */
  readonly now?: () => Date;
  /** Whether numbers are written `1,5`, with `;` between arguments. */
  readonly decimalComma?: boolean;
  /** The most work for one run. By default that is 2,000,000 steps, and 10,000,000 characters and items made. */
  readonly budget?: Work;
  /** With `false`, no code is generated. Where generated code is forbidden, that is found out without it. */
  readonly codegen?: boolean;
}
