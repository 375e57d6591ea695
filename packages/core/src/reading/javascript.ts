// Objects and templates, the two parts of JavaScript that no form can say.

import { ASSIGNMENT, COMMA } from "../operators/precedence.js";
import type { Form } from "../syntax/form.js";
import { leafAt, nameAt } from "../tokens/meaning.js";
import type { Expr } from "../types/expr.js";
import type { Parser } from "./parser.js";
import { type Phrase, type Progress, slotBefore } from "./phrase.js";
import { emptyName } from "./recovery.js";
import { refuseSyntax, refuseToken } from "./unexpected.js";

const KEY = slotBefore(ASSIGNMENT, "]");
const VALUE = slotBefore(ASSIGNMENT, ",", "}");
const INTERPOLATION = slotBefore(COMMA, "}");
/** One level above every operator: the name alone is the value. */
const SHORTHAND = { ...slotBefore(Number.POSITIVE_INFINITY, ",", "}"), nests: false };

function expect(parser: Parser, symbol: string, wanted: string): boolean {
  if (parser.lexer.take(symbol)) return true;
  refuseToken(parser, wanted);
  return false;
}

/** Reads on from the `{`, or from a comma. `parts` has the keys and values so far. */
export function readObject(parser: Parser, form: Form, start: number, parts: Expr[]): Progress {
  const { lexer } = parser;
  const finish = (): Phrase => parser.built(form, start, parts.slice());
  if (lexer.take("}")) return finish();
  const addWith =
    (key: Expr) =>
    (value: Phrase): Progress => {
      parts.push(key, value.node);
      const goesOn = lexer.text === "}" || expect(parser, ",", "an operator, a comma or }");
      return goesOn ? readObject(parser, form, start, parts) : finish();
    };
  const afterKey = (key: Expr): Progress => {
    if (lexer.text === "(" || lexer.kind === "name") refuseSyntax(lexer, "A method or accessor (function)");
    expect(parser, ":", "a colon");
    return parser.open(VALUE, addWith(key));
  };
  if (lexer.take("[")) {
    return parser.open(KEY, (key) => {
      expect(parser, "]", "an operator or ]");
      return afterKey(key.node);
    });
  }
  const name = nameAt(lexer);
  if (name === undefined && lexer.kind !== "literal") {
    refuseToken(parser, "a property's name");
    return finish();
  }
  const key = parser.spelled(name ?? String(leafAt(lexer)?.value));
  if (name !== undefined && [",", "}"].includes(lexer.peek())) {
    if (["true", "false", "null"].includes(lexer.text)) refuseToken(parser, "a variable's name");
    if (!lexer.syntax.words.has(lexer.text)) return parser.open(SHORTHAND, addWith(key));
    refuseToken(parser, "an expression");
  }
  if (key.value === "__proto__") refuseSyntax(lexer, "Setting a prototype with __proto__");
  lexer.next(name === undefined ? undefined : "name");
  return afterKey(key);
}

/** Reads on from the backquote, or from the `}` of a value. `parts` has the texts and values so far. */
export function readTemplate(parser: Parser, form: Form, start: number, parts: Expr[]): Progress {
  const { lexer } = parser;
  const continues = lexer.readTemplateText();
  parts.push(parser.spelled(lexer.value as string));
  lexer.next();
  if (!continues) return parser.built(form, start, parts.slice());
  return parser.open(INTERPOLATION, (value) => {
    parts.push(value.node);
    if (lexer.text === "}") return readTemplate(parser, form, start, parts);
    refuseToken(parser, "an operator or }");
    return parser.built(form, start, [...parts, emptyName(parser)]);
  });
}
