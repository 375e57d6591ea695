// A user of that library. The check compiles it against the library's source, and again against its declarations.

import { edit, lit, matches, parse, print, terminal } from "espalier";
import { amount, keyword, pairOf, sin, sumsOf, twice, under } from "./library.mjs";

const angle: 1 = sin(lit(1)).children[0].value;
const tag: "plus" = twice(amount(2)).tag;
const isPair: true = matches(twice(lit(1)), pairOf(terminal(Number)));
// A recursion over a grammar that is a type parameter is decided at run time.
const isSum: boolean = matches(twice(lit(1)), sumsOf(terminal(Number)));
const isKeyword: false = matches(lit("a"), keyword("b"));
const depth: number = under(() => 0)(lit(1).neg());
const swapped = print(edit(parse("a - b"), (draft) => void draft.children.reverse()));

export function refused(): void {
  // @ts-expect-error Sums has no minus
  twice(amount(2)).sub(1);
}

const found = [angle, tag, isPair, isSum, isKeyword, depth, swapped].join();
if (found !== "1,plus,true,true,false,0,b - a") throw new Error(`The library gave ${found}.`);
