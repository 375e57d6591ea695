import { checkFunction, checkName, checkOptions, describe, listOf, refuse } from "@espalier/core/internal";
import type { MapOf, RecordInput, RecordValue, TypeInput, TypeValue, ValuesOf } from "../types/values.js";
import { checkType, DYNAMIC, type Field, type Fields, makeType, NULL, optionalOf, type Type, tableOf } from "./type.js";

interface NamedOptions<Value> {
  /** Whether a value is of this type, as implementations want it. */
  readonly is: ((value: unknown) => value is Value) | ((value: unknown) => boolean);
  /** Converts a value from outside that `is` refused. It gives `undefined`, or throws, for one that will not do. */
  readonly from?: (input: unknown) => Value | undefined;
  /** Makes this a type of constants alone, which becomes the other type where nothing else decides it. */
  readonly defaultsTo?: Type;
}

function named<Value, Input = Value>(name: string, options: NamedOptions<Value>): Type<Value, Input> {
  checkName("types.named", name);
  checkOptions("types.named", options, ["is", "from", "defaultsTo"]);
  const { is, from, defaultsTo } = options;
  checkFunction("The option is", is);
  if (from !== undefined) checkFunction("The option from", from);
  if (defaultsTo !== undefined) checkType("The option defaultsTo", defaultsTo);
  const type: Type = {
    kind: "named",
    name,
    is,
    from,
    defaultsTo,
    get base(): Type {
      return type;
    },
  };
  return makeType(type);
}

function oneOf<Value, const Values extends readonly Value[]>(
  type: Type<Value, unknown>,
  values: Values,
): Type<Value, Values[number]> {
  checkType("types.oneOf", type);
  if (type.kind !== "named") refuse("types.oneOf", "a named type, such as types.string", type.kind);
  if (!Array.isArray(values) || values.length === 0 || !values.every((value) => type.is(value))) {
    refuse("types.oneOf", `a list of values of the type ${type.name}`, values);
  }
  const allowed = new Set<unknown>(values);
  return makeType({ ...type, values: Object.freeze([...allowed]), is: (value) => allowed.has(value) });
}

function record<F extends Fields>(fields: F | (() => F)): Type<RecordValue<F>, RecordInput<F>> {
  let table: ReadonlyMap<string, Field> | undefined;
  const read = (): ReadonlyMap<string, Field> =>
    (table ??= tableOf("types.record", typeof fields === "function" ? fields() : fields));
  if (typeof fields !== "function") read();
  return makeType({ kind: "record", fields: read });
}

/** The values of an enumeration, as a message lists them. */
export const listValues = (values: readonly unknown[]): string =>
  listOf([...values.slice(0, 10).map(describe), ...(values.length > 10 ? ["others"] : [])]);

interface Types {
  /** A JavaScript number. */
  readonly number: Type<number>;
  /** A JavaScript string. */
  readonly string: Type<string>;
  /** `true` or `false`. */
  readonly boolean: Type<boolean>;
  /** The type of `null` alone. */
  readonly null: Type<null>;
  /** Any value. Its type is found when the expression runs. */
  readonly dynamic: Type;
  /** A type of your own. */
  named<Value, Input = Value>(name: string, options: NamedOptions<Value>): Type<Value, Input>;
  /** A named type, narrowed to some of its values. */
  oneOf<Value, const Values extends readonly Value[]>(
    type: Type<Value, unknown>,
    values: Values,
  ): Type<Value, Values[number]>;
  /** An array. */
  list<T extends Type>(item: T): Type<readonly TypeValue<T>[], readonly TypeInput<T>[]>;
  /** A `Map` or a plain object, with any keys of one type. */
  map<K extends Type, T extends Type>(
    key: K,
    item: T,
  ): Type<MapOf<TypeValue<K>, TypeValue<T>>, MapOf<TypeInput<K>, TypeInput<T>>>;
  /** Any object or `Map`, with these fields. A record that holds itself gives them by a function. */
  record<F extends Fields>(fields: F | (() => F)): Type<RecordValue<F>, RecordInput<F>>;
  /** A value or `null`. From outside, a missing value is `null` too. */
  optional<T extends Type>(item: T): Type<TypeValue<T> | null, TypeInput<T> | null | undefined>;
  /** A lambda, as an overload's parameter. */
  function<const Takes extends readonly Type[], Gives extends Type>(
    takes: Takes,
    gives: Gives,
  ): Type<(...values: ValuesOf<Takes>) => TypeValue<Gives>>;
  /** Any type, which is the same wherever this name stands in one overload. */
  variable(name: string): Type;
  /** The same type, with help for editors. */
  described<T extends Type>(type: T, help: string): T;
}

function makeTypes(): Types {
  const all = {
    number: named("number", { is: (value) => typeof value === "number" }),
    string: named("string", { is: (value) => typeof value === "string" }),
    boolean: named("boolean", { is: (value) => typeof value === "boolean" }),
    null: NULL,
    dynamic: DYNAMIC,
    named,
    oneOf,
    record,
    list: (item: Type): Type => makeType({ kind: "list", item }),
    map: (key: Type, item: Type): Type => makeType({ kind: "map", key, item }),
    optional(item: Type): Type {
      checkType("types.optional", item);
      return optionalOf(item);
    },
    function(takes: readonly Type[], gives: Type): Type {
      if (!Array.isArray(takes)) refuse("types.function", "a list of its parameters' types", takes);
      return makeType({ kind: "function", takes: Object.freeze([...takes]), gives });
    },
    variable(name: string): Type {
      checkName("types.variable", name);
      return makeType({ kind: "variable", name });
    },
    described(type: Type, help: string): Type {
      checkType("types.described", type);
      if (typeof help !== "string") refuse("types.described", "help that is a string", help);
      return makeType({ ...type, help });
    },
  };
  return Object.freeze(all) as Types;
}

/**
 * The types that a checker knows, and the ways to make more.
 *
 * @group Checking
 * @example
 * const day = types.named("day", { is: (value) => value instanceof Date });
 * const order = types.record({ due: types.optional(day), prices: types.list(types.number) });
 * const checker = defineChecker({ variables: { order } });
 * checker.nameOf(checker.check("order.due").type); // => "optional day"
 */
export const types: Types = /* @__PURE__ */ makeTypes();
