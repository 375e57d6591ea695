// A declared type, such as `map(string, int)`, is itself an expression, whose value is the checker's type.

import { EspalierError, evaluate, parse, type Type, withNames } from "espalier";
import { Cel } from "../syntax.js";
import {
  bool,
  bytes,
  double,
  duration,
  dyn,
  int,
  list,
  map,
  nullType,
  string,
  timestamp,
  type,
  uint,
} from "./types.js";

const PLAIN = { bool, int, uint, double, string, bytes, timestamp, duration, type, dyn, null_type: nullType };

const context = withNames({ ...PLAIN, list, map, google: { protobuf: { Timestamp: timestamp, Duration: duration } } });

const isType = (value: unknown): value is Type => typeof value === "object" && value !== null && "kind" in value;

export function readType(name: string, text: string): Type {
  let cause: unknown;
  try {
    const found = evaluate(parse(text, { syntax: Cel }), context);
    if (isType(found)) return found;
  } catch (error) {
    cause = error;
  }
  const known = `${Object.keys(PLAIN).join(", ")}, list(T) or map(K, V)`;
  throw new EspalierError("INVALID_ARGUMENT", `The type of ${name} must be a string that names ${known}.`, { cause });
}
