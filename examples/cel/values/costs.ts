// The budget counts one step for each node. These pay for the work that grows with an operand. They are set so that no
// step takes much over half a microsecond.

import { charge } from "espalier";

/** For characters or bytes that the engine compares or copies. */
export function chargeForText(length: number): void {
  if (length >= 64) charge({ steps: length >>> 6 });
}

/** For items, or characters, that a loop here goes through. */
export function chargeForItems(count: number): void {
  if (count >= 8) charge({ steps: count >>> 3 });
}
