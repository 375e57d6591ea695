// From the messages of a conformance file to cases in JavaScript's terms.

import { Duration, Timestamp, TypeName, Uint } from "../cel.js";
import type { Message } from "./textproto.js";

export interface Case {
  readonly text: string;
  readonly variables: Record<string, string>;
  readonly bindings: Record<string, unknown>;
  readonly isChecked: boolean;
  /** Absent where an error is expected. */
  readonly expected?: unknown;
}

const TIMES = /google\.protobuf\.(Timestamp|Duration)\b/;
const PRIMITIVES: Record<string, string> = { INT64: "int", UINT64: "uint" };

function readTime(object: Message): Timestamp | Duration {
  const fields = object.message(object.kind ?? "");
  const nanoseconds = BigInt(fields.text("seconds")) * 1_000_000_000n + BigInt(fields.text("nanos"));
  return object.kind?.includes("Duration") ? new Duration(nanoseconds) : new Timestamp(nanoseconds);
}

function readValue(value: Message): unknown {
  const { kind = "" } = value;
  switch (kind) {
    case "null_value":
      return null;
    case "bool_value":
      return /^(t|true|1)$/i.test(value.text(kind));
    case "int64_value":
      return BigInt(value.text(kind));
    case "uint64_value":
      return new Uint(BigInt(value.text(kind)));
    case "double_value":
      return Number(value.text(kind).replace(/inf(inity)?/i, "Infinity"));
    case "string_value":
      return value.text(kind);
    case "bytes_value":
      return value.bytes(kind);
    case "type_value":
      return new TypeName(value.text(kind));
    case "object_value":
      return readTime(value.message(kind));
    case "list_value":
      return value.message(kind).messages("values").map(readValue);
    case "map_value":
      return new Map(value.message(kind).messages("entries").map(readEntry));
    default:
      throw new Error(`A value of the kind ${kind} cannot be read.`);
  }
}

const readEntry = (entry: Message): [unknown, unknown] => [
  readValue(entry.message("key")),
  readValue(entry.message("value")),
];

function readType(type: Message): string {
  const { kind = "" } = type;
  const part = (name: string): string => readType(type.message(kind).message(name));
  if (kind === "list_type") return `list(${part("elem_type")})`;
  if (kind === "map_type") return `map(${part("key_type")}, ${part("value_type")})`;
  if (kind === "primitive") return PRIMITIVES[type.text(kind)] ?? type.text(kind).toLowerCase();
  return kind === "null" ? "null_type" : kind === "dyn" ? "dyn" : type.text(kind);
}

function holdsMessage(message: Message): boolean {
  const objects = message.messages("object_value");
  return (
    objects.some(({ kind = "" }) => !TIMES.test(kind)) ||
    message.fields.some(([name]) => message.messages(name).some(holdsMessage))
  );
}

/** Whether a case builds a message, or is given one. Timestamps and durations do not count. */
export const needsMessage = (test: Message): boolean =>
  /TestAllTypes|google\.protobuf\.\w+\s*\{/.test(test.text("expr")) || holdsMessage(test);

export function readCase(test: Message): Case {
  const declared = test
    .messages("type_env")
    .map((each) => [each.text("name"), readType(each.message("ident").message("type"))]);
  const bound = test
    .messages("bindings")
    .map((each) => [each.text("key"), readValue(each.message("value").message("value"))]);
  const value = test.messages("value")[0] ?? test.message("typed_result").messages("result")[0];
  const fails = test.messages("eval_error").length + test.messages("any_eval_errors").length > 0;
  return {
    text: test.text("expr"),
    variables: Object.fromEntries(declared),
    bindings: Object.fromEntries(bound),
    isChecked: test.text("disable_check") !== "true",
    // A case that names no result expects true.
    ...(!fails && { expected: value ? readValue(value) : true }),
  };
}
