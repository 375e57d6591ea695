import type { ErrorCode } from "../errors.js";

/** What is wrong with a text. It is cheap to make, since a tolerant parse drops most of them. */
export interface Fault {
  readonly reason: string;
  readonly start: number;
  readonly end: number;
  readonly code?: ErrorCode;
  /** What could stand from `start` to `end`. */
  readonly suggestions?: readonly string[];
  readonly cause?: unknown;
}
