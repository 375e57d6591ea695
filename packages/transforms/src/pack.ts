import type { Expr } from "@espalier/core";
import { andThen, checkExpr, collect, type Pending } from "@espalier/core/internal";
import type { Transform } from "@espalier/grammar";
import { type Step, stepOf } from "@espalier/grammar/internal";

/**
 * An argument of {@link call} that stands for one argument for each child. {@link pack} makes it.
 *
 * @group Transforms
 * @example
 * const values: Pack = pack(_value);
 */
export interface Pack<R = unknown> {
  /** The transform for each child. */
  readonly eachChild: Transform<R>;
}

/**
 * Among the arguments of {@link call}, {@link make}, {@link lazy} or {@link _makeExpr}: the result of `transform` on
 * each child in turn, with the same state and data.
 *
 * @param transform What to apply to each child.
 * @group Transforms
 * @example
 * call(Math.max, pack(_value))(makeExpr("list", 3, 9, 4)); // => 9
 */
export function pack<R>(transform: Transform<R>): Pack<R> {
  stepOf("pack", transform);
  return Object.freeze({ eachChild: transform });
}

export const isPack = (source: unknown): source is Pack =>
  typeof source === "object" && source !== null && "eachChild" in source;

/** The step that gives the arguments of a call, with its packs spread out. */
export function argumentsStep(user: string, sources: readonly unknown[]): Step<unknown[]> {
  const steps = sources.map((source) =>
    isPack(source) ? eachChild(stepOf(user, source.eachChild)) : stepOf(user, source),
  );
  const gather: Step<unknown[]> = (e, state, data) =>
    collect(steps.length, (index) => (steps[index] as Step)(e, state, data));
  if (!sources.some(isPack)) return gather;
  return (e, state, data) =>
    andThen(gather(e, state, data), (results) =>
      results.flatMap((result, index) => (isPack(sources[index]) ? result : [result])),
    );
}

const eachChild =
  (step: Step): Step =>
  (e, state, data): Pending<unknown[]> => {
    checkExpr("pack", e);
    return collect(e.children.length, (index) => step(e.children[index] as Expr, state, data));
  };
