// ts-pattern declares its types twice, for `import` and for `require`, and neither set knows the other's patterns.

import type { P } from "ts-pattern";

type ByRequire = typeof import("ts-pattern", { with: { "resolution-mode": "require" }});
type InferByRequire<Pattern> = import("ts-pattern", { with: { "resolution-mode": "require" }}).P.infer<Pattern>;
type RequireMark = Extract<keyof ByRequire["P"]["_"], symbol>;

/** `true` where there is a pattern from `require` in the top few levels. */
type IsByRequire<Pattern, Levels extends 0[] = []> = Pattern extends object
  ? RequireMark extends keyof Pattern
    ? true
    : Levels["length"] extends 6
      ? never
      : IsByRequire<Pattern extends readonly unknown[] ? Pattern[number] : Pattern[keyof Pattern], [...Levels, 0]>
  : never;

/** The values that a ts-pattern pattern stands for. */
export type Described<Pattern> =
  true extends IsByRequire<Pattern>
    ? InferByRequire<Pattern>
    : Pattern extends P.Pattern<unknown>
      ? P.infer<Pattern>
      : Pattern;
