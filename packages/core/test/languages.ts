// Sketches of two real languages, with the parts of their syntax that are hardest to declare.

import { defineDomain, Placeholder, variable } from "espalier";

export const shape = (e) =>
  e.children.length > 0
    ? `${e.tag}(${e.children.map(shape).join(" ")})`
    : e.tag === "terminal"
      ? String(e.value)
      : e.tag;

const infix = (tokens, more = {}) =>
  Object.entries(tokens).map(([token, tag]) => ({ tag, token, fixity: "infix", ...more }));
const quoted = (open, close) => (v) => (v instanceof Placeholder ? open + v.name + close : undefined);

export class Uint {
  constructor(readonly value: bigint) {}
  toString() {
    return `${this.value}u`;
  }
}

function readInt(text) {
  if (BigInt.asIntN(64, BigInt(text)) !== BigInt(text)) throw new RangeError("This is out of range for an int.");
  return BigInt(text);
}

export const Policy = defineDomain({
  name: "Policy",
  syntax: {
    base: "none",
    comments: [/\/\/.*/],
    reserved: ["if", "package"],
    literals: [
      { pattern: /-?\d+/, read: readInt, write: (v) => (typeof v === "bigint" ? `${v}` : undefined), kind: "number" },
      {
        pattern: /\d+u/,
        read: (text) => new Uint(BigInt(text.slice(0, -1))),
        write: (v) => (v instanceof Uint ? `${v}` : undefined),
      },
      { pattern: /-?\d*\.\d+/, read: Number, write: (v) => (typeof v === "number" ? v.toFixed(1) : undefined) },
      {
        pattern: /"(?:[^"\\]|\\.)*"/,
        read: JSON.parse,
        write: (v) => (typeof v === "string" ? JSON.stringify(v) : undefined),
      },
      { pattern: /r'[^']*'/, read: (text) => text.slice(2, -1) },
      { pattern: /""".*?"""/s, read: (text) => text.slice(3, -3) },
      { pattern: /true|false/, read: JSON.parse, write: String },
      { pattern: /`[^`]+`/, read: (text) => variable(text.slice(1, -1)), write: quoted("`", "`") },
    ],
  },
  values: { equals: (a, b) => (a instanceof Uint && b instanceof Uint ? a.value === b.value : undefined) },
  operators: [
    ...infix({ "||": "logicalOr", "&&": "logicalAnd", "+": "plus", "-": "minus", "*": "multiplies" }),
    ...infix({ "==": "equalTo", "<": "less", in: "in" }, { precedence: "less" }),
    { tag: "negate", token: "-", fixity: "prefix" },
    { tag: "logicalNot", token: "!", fixity: "prefix" },
    { tag: "ifElse", form: "_ ? _ : _" },
    { tag: "member", form: "_ . <name>" },
    { tag: "method", form: "_ . <name> ( {_},* )", precedence: "member" },
    { tag: "global", form: ". <name>" },
    { tag: "subscript", form: "_ [ _ ]" },
    { tag: "function", form: "_ ( {_},* )" },
    { tag: "arrayLiteral", form: "[ {_},* ]", trailingSeparator: true },
    { tag: "map", form: "{ {_ : _},* }", trailingSeparator: true },
  ],
});

function refuseDate() {
  throw new Error("This looks like a date.");
}

export const Fields = defineDomain({
  name: "Fields",
  syntax: {
    base: "none",
    ignoreCase: true,
    comments: [/(?<=^\s*)=/],
    names: { normalize: (name) => name.normalize("NFC") },
    lambda: ["<name> => _", "( {<name>},+ ) => _"],
    literals: [
      { pattern: /\d+(?:\.\d+)?/, read: Number, write: String, kind: "number" },
      { pattern: /\d+\/\d+\/\d{4}/, read: refuseDate },
      { pattern: /\{[^{}]+\}/, read: (text) => variable(text.slice(1, -1)), write: quoted("{", "}") },
    ],
    hints: [
      { pattern: /\$(\d+)/, message: "Leave out the currency sign.", suggest: (_, digits) => digits },
      { pattern: /(\d+),(\d+)/, message: "A number has no comma.", suggest: (_, a, b) => [`${a}.${b}`, a + b] },
      {
        pattern: /(\d+)\/(\d+)\/(\d{4})/,
        message: "Write the year first.",
        suggest: (_, d, m, y) => `"${y}-${m}-${d}"`,
      },
      { pattern: /(\w+) % (\w+)/, message: "% means percent.", suggest: (_, a, b) => `mod(${a}, ${b})` },
      { pattern: /[A-Z]\w*(?: [A-Z]\w*)+/, message: (name) => `Write {${name}}.`, suggest: (name) => `{${name}}` },
    ],
  },
  operators: [
    ...infix({
      or: "logicalOr",
      and: "logicalAnd",
      "&&": "logicalAnd",
      "??": "coalesce",
      "+": "plus",
      "*": "multiplies",
      "/": "divides",
    }),
    ...infix(
      { "=": "equalTo", "<=": "lessEqual", in: "in" },
      { precedence: "less", associativity: "none", advice: "Use between." },
    ),
    { tag: "notIn", form: "_ not in _", precedence: "less" },
    { tag: "logicalNot", token: "not", fixity: "prefix", precedence: 5 },
    { tag: "negate", token: "-", fixity: "prefix" },
    { tag: "power", token: "^", fixity: "infix", associativity: "none" },
    { tag: "percent", token: "%", fixity: "postfix" },
    { tag: "member", form: "_ . <name>" },
    { tag: "function", form: "_ ( {_},* )" },
    { tag: "arrayLiteral", form: "[ {_},* ]" },
  ],
});
