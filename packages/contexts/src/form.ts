import type { Operator } from "@espalier/core/internal";
import type { Policy } from "./javascript/policy.js";
import type { Fn, Plan } from "./plan.js";

/** Makes a value of a property that has been read from `holder`. Where that is a child, it also gets the call's record. */
export type Accept = (raw: unknown, holder: unknown, record?: unknown) => unknown;

/** What a plan does, as data, for the plans that generated code can carry out directly. */
export type Form = Readonly<
  | { kind: "constant"; value: unknown }
  | { kind: "argument"; index: number; check?: ((value: unknown) => unknown) | undefined }
  /** A property of the record. `missing` is asked where that is undefined. */
  | { kind: "variable"; name: string; missing: (record: unknown) => unknown }
  /** A property of the record, as `read` gives it. */
  | { kind: "lookUp"; name: string; read: (record: unknown) => unknown }
  /** A property of the record or of the first child. One that `is` refuses goes through `accept`. */
  | { kind: "field"; name: string; of: "record" | "child"; is: (raw: unknown) => boolean; accept: Accept }
  /** A name that a lambda binds: the nearest one, at `index`, or perhaps one further out, and otherwise `free`. */
  | { kind: "parameter"; name: string; index: number }
  | { kind: "captured"; name: string; free: () => Plan }
  | { kind: "lambda"; policy: Policy }
  /** `test` sees an operand that decides a short circuit. `operate` stands in unless all operands are numbers. */
  | { kind: "operator"; operator: Operator; test?: Policy["test"]; operate?: Fn | undefined }
  | { kind: "member"; name: string; isOptional: boolean; read?: Policy["read"] | undefined }
  | { kind: "call"; policy: Policy }
  /** `fn` gets the children's values, or for `defer` a function for each. */
  | { kind: "apply" | "defer"; fn: Fn }
  /** `fn` gets `(ev, ...children)`. */
  | { kind: "handle"; fn: Fn }
  | { kind: "gather"; finish: (values: unknown[]) => unknown }
>;
