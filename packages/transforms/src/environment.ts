import { describe, fail, type IsDistinctive, isPlainObject, listOf } from "@espalier/core/internal";
import type { Primitive } from "@espalier/grammar";
import { fromStep } from "@espalier/grammar/internal";
import type { PrimitiveOf } from "./types/arguments.js";
import type { Statable } from "./types/statable.js";

class Environment {
  declare private readonly nominal: never;
}

/**
 * Data for a transform, as values under keys, each with its own type. {@link asEnv} makes it.
 *
 * @group Environments
 * @example
 * const env: Env<{ indent: number }> = asEnv({ indent: 2 });
 * env.indent; // => 2
 */
export type Env<Vars = unknown> = Environment & Readonly<Vars>;

type VarsOf<Part> =
  Part extends Env<infer Vars>
    ? Vars
    : Part extends Record<string, unknown>
      ? Part
      : Part extends readonly unknown[] | ((...args: never) => unknown)
        ? { data: Part }
        : Part extends object
          ? true extends IsDistinctive<Part>
            ? { data: Part }
            : Part
          : { data: Part };

type Merged<Parts, Vars = unknown> = Parts extends readonly [infer First, ...infer Others]
  ? Merged<Others, Omit<Vars, keyof VarsOf<First>> & VarsOf<First>>
  : { [Key in keyof Vars]: Vars[Key] };

const varsOf = (part: unknown): Record<PropertyKey, unknown> =>
  part instanceof Environment || isPlainObject(part)
    ? (part as Record<PropertyKey, unknown>)
    : part === undefined
      ? {}
      : { data: part };

/**
 * An environment with the keys of each plain object or environment, where later ones win.
 * Any other value goes under the key `data`, which {@link _data} reads.
 *
 * @param parts Plain objects, environments, or a value for the key `data`.
 * @group Environments
 * @example
 * envVar(asEnv({ a: 1, b: 2 }, { b: "two" }), "b"); // => "two"
 */
export function asEnv<Parts extends readonly unknown[]>(...parts: Parts): Env<Merged<Parts>>;
export function asEnv(...parts: unknown[]): unknown {
  if (parts.length === 1 && parts[0] instanceof Environment) return parts[0];
  // With no prototype yet, `__proto__` is a key like any other.
  const vars: object = Object.assign(Object.create(null), ...parts.map(varsOf));
  return Object.freeze(Object.setPrototypeOf(vars, Environment.prototype));
}

/**
 * Whether an environment has a key.
 *
 * @param env An environment, or any other data.
 * @param key The key to look for.
 * @group Environments
 * @example
 * hasEnvVar(asEnv({ a: 1 }), "b"); // => false
 */
export const hasEnvVar = (env: unknown, key: PropertyKey): boolean => Object.hasOwn(varsOf(env), key);

/**
 * The value under a key, with the type that the environment gives it.
 *
 * @param env An environment, from {@link asEnv}.
 * @param key The key to read.
 * @throws `MISSING_ENV_KEY`, naming the keys that there are.
 * @group Environments
 * @example
 * envVar(asEnv({ indent: 2 }), "indent") + 1; // => 3
 */
export function envVar<Vars, Key extends unknown extends Vars ? PropertyKey : keyof Vars>(
  env: Vars,
  key: Key,
): Key extends keyof Vars ? Vars[Key] : unknown;
export function envVar(env: unknown, key: PropertyKey): unknown {
  if (hasEnvVar(env, key)) return varsOf(env)[key];
  const keys = listOf(Object.keys(varsOf(env)), "and") || "none";
  const inMatching = env === undefined ? " Matching has no data, so put a choice by the data under otherwise." : "";
  return fail(
    "MISSING_ENV_KEY",
    `The environment has no key ${describe(key)}; it has ${keys}. Pass it in the data, with asEnv.${inMatching}`,
  );
}

export const dataIn = (data: unknown): unknown =>
  data instanceof Environment && hasEnvVar(data, "data") ? envVar<unknown, string>(data, "data") : data;

/**
 * Gives the data. Where that is an environment with the key `data`, it gives the value under that key.
 * Write `_data<T>` to state its type.
 *
 * @group Transforms
 * @example
 * _data(lit(1), undefined, "shared"); // => "shared"
 */
export const _data: Statable<unknown> = /* @__PURE__ */ fromStep((_e, _state, data) => dataIn(data));

/**
 * Gives the data as an environment.
 *
 * @group Environments
 * @example
 * hasEnvVar(_env(lit(1), undefined, 5), "data"); // => true
 */
export const _env: Primitive<Env, unknown> = /* @__PURE__ */ fromStep((_e, _state, data) => asEnv(data));

/**
 * Makes the transform that gives the value under `key` in the data. `T` states its type.
 *
 * @param key The key to read from the environment that is passed as the data.
 * @throws `MISSING_ENV_KEY` when it is applied without that key.
 * @group Environments
 * @example
 * _envVar<number>("scale")(lit(1), undefined, asEnv({ scale: 10 })); // => 10
 */
export const _envVar = <T = unknown>(key: PropertyKey): PrimitiveOf<T, unknown> =>
  fromStep((_e, _state, data) => envVar(data, key));
