// CEL's syntax. This one declaration gives the lexer, the parser, the printer and an editor's tokens.

import { defineDomain, type OperatorSyntax } from "espalier";
import { literals, sameLiteral } from "./literals.js";

const infix = (tag: string, token: string): OperatorSyntax => ({ tag, token, fixity: "infix" });

/** In CEL they all bind alike. */
const relation = (tag: string, token: string): OperatorSyntax => ({ ...infix(tag, token), precedence: "less" });

const RESERVED = "as break const continue else for function if import let loop namespace package return var void while";

export const Cel = defineDomain({
  name: "CEL",
  syntax: {
    base: "none",
    names: /[_a-zA-Z]\w*/,
    reserved: RESERVED.split(" "),
    comments: [/\/\/[^\n]*/],
    literals,
    hints: [
      { pattern: /([=!])==/, message: "CEL compares with == and !=.", suggest: (_, sign) => `${sign}=` },
      { pattern: /(?<![=!<>])=(?![=>])/, message: "CEL compares with ==.", suggest: () => "==" },
      { pattern: /=>/, message: "CEL has no arrows. Name the variable first, as in list.all(x, x > 0)." },
    ],
  },
  values: { equals: sameLiteral },
  operators: [
    { tag: "ifElse", form: "_ ? _ : _", innerPrecedence: "logicalOr" },
    infix("logicalOr", "||"),
    infix("logicalAnd", "&&"),
    relation("equalTo", "=="),
    relation("notEqualTo", "!="),
    relation("less", "<"),
    relation("lessEqual", "<="),
    relation("greater", ">"),
    relation("greaterEqual", ">="),
    relation("in", "in"),
    infix("plus", "+"),
    infix("minus", "-"),
    infix("multiplies", "*"),
    infix("divides", "/"),
    infix("modulus", "%"),
    { tag: "logicalNot", token: "!", fixity: "prefix" },
    { tag: "negate", token: "-", fixity: "prefix" },
    { tag: "member", form: "_ . <name>" },
    { tag: "subscript", form: "_ [ _ ]" },
    { tag: "function", form: "_ ( {_},* )" },
    { tag: "global", form: ". <name>" },
    { tag: "arrayLiteral", form: "[ {_},* ]", trailingSeparator: true },
    { tag: "mapLiteral", form: "{ {_ : _},* }", trailingSeparator: true },
  ],
});
