import { buildLeaf, wrap } from "../nodes/construct.js";
import { Placeholder } from "../placeholder.js";
import { isRestCapture, leafAt } from "../tokens/meaning.js";
import { holeFor } from "./holes.js";
import type { Parser } from "./parser.js";
import { type Phrase, plainPhrase } from "./phrase.js";
import { missingOperand } from "./recovery.js";
import { refuseToken } from "./unexpected.js";

function checkRestCapture({ lexer, frames }: Parser): void {
  const slot = frames.at(-1)?.slot;
  const next = lexer.peek();
  if (!slot?.isItem || !(slot.ends.includes(next) || (slot.isLast && !lexer.syntax.trailing.has(next)))) {
    lexer.fail(`${lexer.text} stands for items of a list, so it must be a whole item of one.`);
  }
}

/** Reads an operand that is one token. */
export function readAtom(parser: Parser): Phrase {
  const { lexer } = parser;
  const { domain, takesVoid } = parser.options;
  const { source, start, end } = lexer;
  if (lexer.kind === "hole") {
    const hole = holeFor(lexer.value);
    lexer.next();
    return plainPhrase(hole, start, true);
  }
  if (takesVoid && lexer.text === "void" && /^\s0\b/.test(source.slice(end, end + 3))) {
    lexer.next();
    lexer.next();
    return plainPhrase(wrap(undefined, domain, parser.spanFrom(start)), start);
  }
  const meaning = leafAt(lexer);
  if (!meaning) {
    if (!lexer.literal) refuseToken(parser, "an expression");
    return missingOperand(parser);
  }
  if (isRestCapture(lexer)) checkRestCapture(parser);
  const { tag, value } = meaning;
  const span = { source, start, end };
  const node = tag === undefined ? wrap(value, domain, span) : buildLeaf(tag, value, domain, span);
  const isVariable = value instanceof Placeholder;
  lexer.next(isVariable ? (lexer.literal?.kind ?? "name") : undefined);
  return plainPhrase(node, start, tag !== undefined && (isVariable || tag !== "terminal"));
}
