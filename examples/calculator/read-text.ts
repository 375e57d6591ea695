import { assertMatches, type Expr, type Grammar, ParseError, parse } from "espalier";

// Everyday notation that JavaScript reads as something else: to it, 1,5 is 5, 2^3 is 1, and 10% + 5 is 0.
const MISREADINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=\d),(?=\d)/, "A number cannot hold a comma. Write decimals as 1.5, and thousands as 1000."],
  [/\^/, "^ is not a power here. Write ** in its place, as in 2 ** 3."],
  [/%/, "% is neither a percentage nor a remainder here. For a percentage, divide by 100."],
  [/\/\//, "// would start a comment and hide the rest of the line. Divide with one /."],
];

/** Runs before parsing, so that `1,000`, which is not even JavaScript, gets the same advice as `1,5`. */
function refuseMisreadings(source: string): void {
  for (const [pattern, reason] of MISREADINGS) {
    const found = pattern.exec(source);
    if (!found) continue;
    throw new ParseError("UNSUPPORTED_SYNTAX", reason, {
      source,
      start: found.index,
      end: found.index + found[0].length,
    });
  }
}

/** The tree for a text, or an error that underlines the place where the text leaves the grammar. */
export function readText(text: string, grammar: Grammar): Expr {
  refuseMisreadings(text);
  const tree = parse(text);
  assertMatches(tree, grammar);
  return tree;
}
