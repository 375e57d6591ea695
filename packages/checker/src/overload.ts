import { checkFunction, checkOptions, fail, refuse } from "@espalier/core/internal";
import type { ParametersFor, TypeValue, Waiting } from "./types/values.js";
import { checkType, holds, partsOf, type Type } from "./typing/type.js";

type Types = readonly Type[];

interface Signature<Takes, Gives, Optional, Rest, Lazy, Async> {
  /** The operands' types. A method's first is its receiver. */
  readonly takes: Takes;
  /** Operands that may follow, or be left out. */
  readonly optional?: Optional;
  /** Types that repeat after those, any number of times. `run` gets these operands last, in one array. */
  readonly rest?: Rest;
  /** The result's type. */
  readonly gives: Gives;
  /** `run` gets each operand as a function, and calls the ones that it needs. */
  readonly lazy?: Lazy;
  /** `run` gives a promise. */
  readonly async?: Async;
  /** The result where an operand is null, without running. It lets every operand be optional. */
  readonly ifNull?: null | TypeValue<Gives>;
  /** Where all operands are constants, it runs while checking, and the result is a constant. */
  readonly pure?: boolean;
  /** The result comes from outside, so it is tested and converted as a variable's value is. */
  readonly external?: boolean;
  /** For a conversion: it applies to constants alone. */
  readonly constantsOnly?: boolean;
  /** What an editor shows. */
  readonly help?: string;
}

/**
 * One meaning of an operator, a function or a method, or a conversion. {@link overload} gives `run` its types.
 *
 * @group Checking
 * @example
 * const root: Overload = { takes: [types.number], gives: types.number, run: Math.sqrt };
 */
export interface Overload extends Signature<Types, Type, Types, Types, boolean, boolean> {
  /** The implementation. */
  readonly run: (...operands: never[]) => unknown;
  /** Runs in place of `run` where a lambda among the operands may give a promise. */
  readonly runAsync?: (...operands: never[]) => unknown;
}

/**
 * Declares an {@link Overload}, with an implementation whose TypeScript signature follows from the declaration.
 *
 * @param declaration The types that it takes and gives, and `run`, which computes the result.
 * @throws `INVALID_ARGUMENT` for a declaration that cannot work.
 * @group Checking
 * @example
 * const repeat = overload({ takes: [types.string, types.number], gives: types.string, run: (s, n) => s.repeat(n) });
 * defineChecker({ functions: { repeat } }).check("repeat('ab', 2)").problems; // => []
 */
export function overload<
  const Takes extends Types,
  Gives extends Type,
  const Optional extends Types = [],
  const Rest extends Types = [],
  Lazy extends boolean = false,
  Async extends boolean = false,
>(
  declaration: Signature<Takes, Gives, Optional, Rest, Lazy, Async> & {
    readonly run: NoInfer<
      (
        ...operands: ParametersFor<Takes, Optional, Rest, Lazy>
      ) => Async extends true ? PromiseLike<TypeValue<Gives>> : TypeValue<Gives>
    >;
    readonly runAsync?: NoInfer<
      (...operands: Waiting<ParametersFor<Takes, Optional, Rest, Lazy>>) => TypeValue<Gives> | Promise<TypeValue<Gives>>
    >;
  },
): Overload;
export function overload(declaration: Overload): Overload {
  return checkOverload("overload", declaration);
}

const FLAGS = ["lazy", "async", "pure", "external", "constantsOnly"] as const;
const OPTIONS = ["takes", "optional", "rest", "gives", "run", "runAsync", "ifNull", "help", ...FLAGS];

const variablesIn = (type: Type): string[] =>
  type.kind === "variable" ? [type.name] : partsOf(type).flatMap(variablesIn);

/** Why the parts of a declaration do not go together. */
function conflictIn(declared: Overload, parameters: Types): string | undefined {
  const { gives, lazy, pure, ifNull } = declared;
  const known = parameters.flatMap(variablesIn);
  const stray = variablesIn(gives).find((name) => !known.includes(name));
  if (stray) return `gives the type variable ${stray}, which none of its parameters has`;
  if ([gives, ...parameters.flatMap(partsOf)].some((type) => holds(type, "function"))) {
    return "has a function type that is not a whole parameter";
  }
  if (lazy && parameters.some(({ kind }) => kind === "function")) return "is lazy, so it cannot take a lambda";
  if (lazy && declared.async) return "is lazy, so it cannot be async";
  if (lazy && ifNull !== undefined) return "is lazy, so it cannot have ifNull";
  if (pure && declared.async) return "is pure, so it cannot be async";
  const isResult = ifNull === undefined || ifNull === null || (gives.kind === "named" && gives.is(ifNull));
  return isResult ? undefined : "has an ifNull that is neither null nor of the named type that it gives";
}

export function checkOverload(user: string, declared: Overload): Overload {
  checkOptions(user, declared, OPTIONS);
  const { takes, optional = [], rest = [], gives, run, runAsync } = declared;
  for (const list of [takes, optional, rest]) {
    if (!Array.isArray(list)) refuse(user, "lists of types as takes, optional and rest", list);
  }
  const parameters = [...takes, ...optional, ...rest];
  for (const type of [...parameters, gives]) checkType(user, type);
  checkFunction(`${user}, as run,`, run);
  if (runAsync !== undefined) checkFunction(`${user}, as runAsync,`, runAsync);
  for (const flag of FLAGS) {
    if (typeof (declared[flag] ?? false) !== "boolean") refuse(user, `true or false as ${flag}`, declared[flag]);
  }
  const conflict = conflictIn(declared, parameters);
  return conflict ? fail("INVALID_ARGUMENT", `${user} ${conflict}.`) : Object.freeze({ ...declared });
}

export const fixedCount = ({ takes, optional }: Overload): number => takes.length + (optional?.length ?? 0);

export function takesCount(declared: Overload, count: number): boolean {
  const extra = count - fixedCount(declared);
  if (extra <= 0) return count >= declared.takes.length;
  return extra % (declared.rest?.length ?? 0) === 0;
}

export function parameterAt(declared: Overload, index: number): Type {
  const { takes, optional, rest = [] } = declared;
  return (takes[index] ??
    optional?.[index - takes.length] ??
    rest[(index - fixedCount(declared)) % rest.length]) as Type;
}
