import type { Work } from "@espalier/contexts";
import { Budget } from "@espalier/contexts/internal";
import { type Domain, defaultDomain, type ErrorCode, type ParseOptions } from "@espalier/core";
import { checkDomain, checkFunction, checkOptions, isObject, refuse } from "@espalier/core/internal";
import type { Rule } from "@espalier/transforms";
import type { Review } from "./checking/problem.js";
import { checkOverload, type Overload } from "./overload.js";
import { testFor } from "./running/values.js";
import { types } from "./typing/constructors.js";
import type { Conversion } from "./typing/fit.js";
import { checkDataType, checkType, type Field, type Fields, keyOf, type Type, tableOf } from "./typing/type.js";
import type { Words } from "./typing/words.js";

type Overloads = { readonly [name: string]: Overload | readonly Overload[] };

/**
 * What {@link defineChecker} takes: all that a language has.
 *
 * @group Checking
 * @example
 * const options: CheckerOptions = { variables: { name: types.string }, words: { string: "text" } };
 * const checker = defineChecker(options);
 * checker.nameOf(checker.check("name").type); // => "text"
 */
export interface CheckerOptions {
  /** The domain whose syntax is read, and is used in messages. The default is JavaScript's. */
  readonly syntax?: Domain;
  /** Further options for reading text. */
  readonly parse?: Omit<ParseOptions, "syntax">;
  /** The names that are read from the record, with their types. */
  readonly variables?: Fields;
  /** Names with fixed values. A variable of the same name comes first. */
  readonly constants?: { readonly [name: string]: { readonly type: Type; readonly value: unknown } };
  /** The overloads of each operator, by its tag. */
  readonly operators?: Overloads;
  /** The overloads of each function, by its name. */
  readonly functions?: Overloads;
  /** The overloads of each method, by its name. */
  readonly methods?: Overloads;
  /** What is converted without being asked: overloads from one named type to another. */
  readonly conversions?: readonly Overload[];
  /** A literal has the first of these types that its value is of. The default is number, string, boolean and null. */
  readonly literals?: readonly Type[];
  /** Rules that rewrite the tree before it is checked. */
  readonly macros?: readonly Rule[];
  /** Whether functions and methods are found in any case. */
  readonly ignoreCase?: boolean;
  /** Whether `a.b.c` may be one name. The longest name that is declared wins. */
  readonly dottedNames?: boolean;
  /** The type of every variable that is not declared. Without it, such a variable is a problem. */
  readonly undeclared?: Type;
  /** The problems that are not reported, and are errors only if that part of the expression runs. */
  readonly atRunTime?: readonly ErrorCode[];
  /** The language's own words for types and other things. */
  readonly words?: Words;
  /** Sees each operation and each problem, and may refuse the one or reword the other. */
  readonly review?: Review;
  /** The budget of a run, where `compile` is given none, and of the constants that one check computes. */
  readonly budget?: Work;
}

/** The overloads that share a name. */
export interface Callable {
  readonly name: string;
  readonly overloads: readonly Overload[];
}

export interface Constant extends Field {
  readonly value: unknown;
}

const OPTIONS = `syntax parse variables constants operators functions methods conversions literals macros ignoreCase
  dottedNames undeclared atRunTime words review budget`;

function listIn<T>(option: string, list: readonly T[] = []): readonly T[] {
  return Array.isArray(list) ? [...list] : refuse(`The option ${option}`, "an array", list);
}

function entriesIn<T>(option: string, table: { readonly [name: string]: T } = {}): [string, T][] {
  return isObject(table) ? Object.entries(table) : refuse(`The option ${option}`, "an object", table);
}

function callablesOf(option: string, declared: Overloads | undefined, key: (name: string) => string) {
  const table = new Map<string, Callable>();
  for (const [name, given] of entriesIn(option, declared)) {
    const overloads = [given].flat().map((each) => checkOverload(`An overload of ${name}`, each));
    if (table.has(key(name))) refuse(`The option ${option}`, "names that can be told apart", name);
    if (overloads.length > 0) table.set(key(name), { name, overloads });
  }
  return table;
}

function conversionOf(declared: Overload): Conversion {
  const { takes, gives, run, lazy, async, constantsOnly = false } = checkOverload("A conversion", declared);
  const [from] = takes;
  if (takes.length !== 1 || from?.kind !== "named" || gives.kind !== "named" || lazy || async) {
    refuse("A conversion", "to take one named type and give another, at once", declared);
  }
  return { from: from.base, to: gives.base, constantsOnly, run: run as Conversion["run"] };
}

function constantsOf(declared: CheckerOptions["constants"]): Map<string, Constant> {
  const table = new Map<string, Constant>();
  for (const [name, constant] of entriesIn("constants", declared)) {
    checkOptions(`The constant ${name}`, constant, ["type", "value"]);
    checkDataType(`The constant ${name}`, constant.type);
    if (!testFor(constant.type)(constant.value)) refuse(`The constant ${name}`, "a value of its type", constant.value);
    table.set(keyOf(name), { name, ...constant });
  }
  return table;
}

/** A checker's options, tested and arranged for look-up. */
export class Language {
  readonly options: CheckerOptions;
  readonly syntax: Domain;
  readonly words: Words;
  readonly variables: ReadonlyMap<string, Field>;
  readonly constants: ReadonlyMap<string, Constant>;
  readonly operators: ReadonlyMap<string, Callable>;
  readonly functions: ReadonlyMap<string, Callable>;
  readonly methods: ReadonlyMap<string, Callable>;
  readonly conversions: readonly Conversion[];
  readonly literals: readonly Type[];
  readonly macros: readonly Rule[];
  readonly atRunTime: readonly ErrorCode[];
  readonly budget: Budget | undefined;

  constructor(options: CheckerOptions) {
    checkOptions("defineChecker", options, OPTIONS.split(/\s+/));
    const { number, string, boolean } = types;
    const { syntax = defaultDomain, variables = {}, literals = [number, string, boolean, types.null] } = options;
    checkDomain("The option syntax", syntax);
    if (options.undeclared !== undefined) checkDataType("The option undeclared", options.undeclared);
    if (options.review !== undefined) checkFunction("The option review", options.review);
    this.options = { ...options };
    this.syntax = syntax;
    this.words = Object.assign(Object.create(null), Object.fromEntries(entriesIn("words", options.words)));
    this.variables = tableOf("The option variables", variables);
    this.constants = constantsOf(options.constants);
    this.operators = callablesOf("operators", options.operators, String);
    this.functions = callablesOf("functions", options.functions, this.callableKey);
    this.methods = callablesOf("methods", options.methods, this.callableKey);
    this.conversions = listIn("conversions", options.conversions).map(conversionOf);
    this.literals = listIn("literals", literals);
    for (const type of this.literals) checkType("The option literals", type);
    this.macros = listIn("macros", options.macros);
    this.budget = options.budget === undefined ? undefined : new Budget(options.budget);
    this.atRunTime = listIn("atRunTime", options.atRunTime);
  }

  readonly callableKey = (name: string): string => keyOf(this.options.ignoreCase ? name.toLowerCase() : name);
}
