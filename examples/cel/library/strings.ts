// The functions on strings, and `size`.

import { overload } from "espalier";
import { chargeForItems, chargeForText } from "../values/costs.js";
import { sizeOfMap } from "../values/maps.js";
import { A, B, bool, bytes, int, list, map, string } from "../values/types.js";
import { matches } from "./patterns.js";

function countCodePoints(text: string): number {
  chargeForItems(text.length);
  let count = 0;
  for (let at = 0; at < text.length; at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1) count++;
  return count;
}

function contains(text: string, part: string): boolean {
  // At worst, the engine compares much of the part at each place.
  chargeForText(Math.min(text.length * (1 + (part.length >>> 4)), 2 ** 32 - 1));
  return text.includes(part);
}

function startsWith(text: string, start: string): boolean {
  chargeForItems(start.length);
  return text.startsWith(start);
}

function endsWith(text: string, end: string): boolean {
  chargeForItems(end.length);
  return text.endsWith(end);
}

/** These may be written as functions or as methods. */
export const stringFunctions = {
  size: [
    overload({ takes: [list(A)], gives: int, run: (items) => BigInt(items.length) }),
    overload({ takes: [string], gives: int, run: (text) => BigInt(countCodePoints(text)) }),
    overload({ takes: [map(A, B)], gives: int, run: (entries) => BigInt(sizeOfMap(entries)) }),
    overload({ takes: [bytes], gives: int, run: ({ length }) => BigInt(length) }),
  ],
  matches: overload({
    takes: [string, string],
    gives: bool,
    run: matches,
    help: "Whether an RE2 pattern is found in it",
  }),
};

export const stringMethods = {
  contains: overload({ takes: [string, string], gives: bool, run: contains }),
  startsWith: overload({ takes: [string, string], gives: bool, run: startsWith }),
  endsWith: overload({ takes: [string, string], gives: bool, run: endsWith }),
};
