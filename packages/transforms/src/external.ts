import type { Expr } from "@espalier/core";
import { describe, fail, type Inferred, isPlainObject, refuse } from "@espalier/core/internal";
import type { Transform } from "@espalier/grammar";
import { BY_NAME, fromStep, type Step, stepOf } from "@espalier/grammar/internal";
import { asEnv, type Env, envVar, hasEnvVar } from "./environment.js";
import type { Statable } from "./types/statable.js";

const KEY = "transforms";

function lookingUp(name: string | undefined): Step {
  return (e, state, data) => {
    if (name === undefined) {
      fail(
        "MISSING_EXTERNAL_TRANSFORM",
        "externalTransform is looked up by name. Write when(named(name, G), externalTransform).",
      );
    }
    const transforms = hasEnvVar(data, KEY) ? envVar(data, KEY) : undefined;
    if (!hasEnvVar(transforms, name)) {
      fail(
        "MISSING_EXTERNAL_TRANSFORM",
        `There is no transform for ${describe(name)}. Pass one as the data, with externalTransforms.`,
      );
    }
    return stepOf(`The external transform ${name}`, envVar(transforms, name))(e, state, data);
  };
}

/**
 * Stands for a transform that the data supplies, under the name of its grammar, so that one grammar can have several
 * sets of transforms. Write `when(named(name, G), externalTransform)`, or name the `when` itself.
 * Write `externalTransform<R>` to state its result.
 *
 * @throws `MISSING_EXTERNAL_TRANSFORM` when it is applied and the data has none of that name.
 * @group Environments
 * @example
 * const Num = when(named("number", terminal(Number)), externalTransform);
 * Num(lit(2), undefined, externalTransforms({ number: _value })); // => 2
 */
export const externalTransform: Statable<Expr> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ fromStep(/* @__PURE__ */ lookingUp(undefined)),
  { [BY_NAME]: lookingUp },
);

/**
 * A set of transforms by name, as an environment to pass as the data. {@link asEnv} joins it with other data.
 * With `externalTransforms<R>`, each must give an `R`.
 *
 * @param transforms A transform for each name that was given by {@link named} or {@link rules}.
 * @group Environments
 * @example
 * const Num = named("number", when(terminal(Number), externalTransform));
 * Num(lit(2), undefined, asEnv(externalTransforms({ number: _envVar("unit") }), { unit: "kg" })); // => "kg"
 */
export function externalTransforms<R = unknown>(
  transforms: Readonly<Record<string, Transform<Inferred<R>>>>,
): Env<{ transforms: Readonly<Record<string, Transform>> }> {
  if (!isPlainObject(transforms)) refuse("externalTransforms", "an object with a transform for each name", transforms);
  for (const [name, transform] of Object.entries(transforms)) stepOf(`The external transform ${name}`, transform);
  return asEnv({ [KEY]: Object.freeze({ ...transforms }) });
}
