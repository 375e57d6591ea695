import { type Domain, defineDomain, type FormSyntax, type OperatorSyntax } from "espalier";
import { hintsFor } from "./hints.js";
import { literalsFor, NAME } from "./literals.js";
import type { Marks } from "./marks.js";

// From loosest to tightest. Below them all is a lambda, and above them `.` and a call.
const [OR, AND, NOT, COMPARISON, FALLBACK, JOIN, SUM, PRODUCT, POWER, SIGN, PERCENT] = [
  3, 4, 5, 6, 7, 8, 11, 12, 13, 14, 15,
];

const infix = (precedence: number, tag: string, ...tokens: string[]): OperatorSyntax[] =>
  tokens.map((token) => ({ tag, token, fixity: "infix", precedence }));

const prefix = (precedence: number, tag: string, ...tokens: string[]): OperatorSyntax[] =>
  tokens.map((token) => ({ tag, token, fixity: "prefix", precedence }));

const comparison = (tag: string, ...forms: string[]): FormSyntax[] =>
  forms.map((form) => ({
    tag,
    form,
    precedence: COMPARISON,
    associativity: "none",
    advice: "To test a range, use between. To make two tests, join them with and.",
  }));

/** The formulas' syntax, with one region's marks. */
export function syntaxFor(marks: Marks): Domain {
  const items = `{_}${marks.separator}*`;
  return defineDomain({
    name: "Formulas",
    syntax: {
      base: "none",
      ignoreCase: true,
      names: { pattern: NAME, normalize: (name) => name.normalize() },
      literals: literalsFor(marks),
      // The = that a spreadsheet's formulas start with.
      comments: [/=(?<=^\s*=)/],
      lambda: ["<name> => _", `( {<name>}${marks.separator}+ ) => _`],
      hints: hintsFor(marks),
    },
    operators: [
      ...infix(OR, "logicalOr", "or", "||"),
      ...infix(AND, "logicalAnd", "and", "&&"),
      ...prefix(NOT, "logicalNot", "not", "!"),
      ...comparison("equalTo", "_ = _", "_ == _"),
      ...comparison("notEqualTo", "_ <> _", "_ != _"),
      ...comparison("less", "_ < _"),
      ...comparison("lessEqual", "_ <= _"),
      ...comparison("greater", "_ > _"),
      ...comparison("greaterEqual", "_ >= _"),
      ...comparison("in", "_ in _"),
      ...comparison("notIn", "_ not in _"),
      ...comparison("between", "_ between _ and _"),
      ...infix(FALLBACK, "coalesce", "??"),
      ...infix(JOIN, "join", "&"),
      ...infix(SUM, "plus", "+"),
      ...infix(SUM, "minus", "-"),
      ...infix(PRODUCT, "multiplies", "*"),
      ...infix(PRODUCT, "divides", "/"),
      {
        tag: "power",
        form: "_ ^ _",
        precedence: POWER,
        associativity: "none",
        advice: "Write (a ^ b) ^ c or a ^ (b ^ c).",
      },
      ...prefix(SIGN, "negate", "-"),
      ...prefix(SIGN, "unaryPlus", "+"),
      { tag: "percent", token: "%", fixity: "postfix", precedence: PERCENT },
      { tag: "member", form: "_ . <name>" },
      { tag: "function", form: `_ ( ${items} )` },
      { tag: "arrayLiteral", form: `[ ${items} ]` },
    ],
  });
}
