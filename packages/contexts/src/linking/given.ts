import type { Expr } from "@espalier/core";
import type { Frame } from "../frame.js";
import { isPlace, type Role, type Run, type Site, SKIPPED, type Step, valueIn } from "../plan.js";

export const NOT_EVALUATED: unique symbol = Symbol("not evaluated");

/** A site where some children are at hand already. The others come from `site`. */
export class Given implements Site {
  readonly node: Expr;
  readonly host: Site["host"];
  readonly canPause: boolean;

  constructor(
    private readonly site: Site,
    private readonly given: (index: number, role: Role) => Run | undefined,
    /** The frame that they were computed in. `ev.with` makes another. */
    private readonly frame?: Frame,
  ) {
    this.node = site.node;
    this.host = site.host;
    this.canPause = site.canPause;
  }

  child(index: number, role: Role = "value"): Run {
    // A child that was not wanted is never run, so it is not linked either.
    return (
      this.given(index, role) ??
      (this.frame ? (frame) => this.site.child(index, role)(frame) : this.site.child(index, role))
    );
  }

  step(index: number, role: Role = "value"): Step {
    return this.given(index, role) ?? this.site.step(index, role);
  }

  evaluate(e: Expr, frame: Frame): unknown {
    const run = frame === this.frame ? this.given(this.node.children.indexOf(e), "value") : undefined;
    return run ? run(frame) : this.site.evaluate(e, frame);
  }
}

/** A site that gives the results that are known, so that no child runs twice. `first` is the first one's role. */
export function knowing(site: Site, results: readonly unknown[], first: Role, frame: Frame): Site {
  const given = (index: number, role: Role): Run | undefined => {
    const result = index >= 0 && index < results.length ? results[index] : NOT_EVALUATED;
    if (result === NOT_EVALUATED || (index === 0 && isPlace(role) !== isPlace(first))) return undefined;
    if (role !== "value") return () => result;
    return () => (result === SKIPPED ? undefined : valueIn(result));
  };
  return new Given(site, given, frame);
}
