import { ACCESS, ASSIGNMENT, ATOM, COMMA, POSTFIX, POWER, PREFIX } from "./precedence.js";

// Operands may be any value. They are typed as numbers so that the checker accepts each operator as written.
type Operand = (scope: unknown) => number;

/**
 * An operator's meaning in JavaScript: from functions that give its operands, the function that gives its result.
 * In this form it also states the order of evaluation and the short circuits.
 */
export type Meaning = (a: Operand, b: Operand, c: Operand) => (scope: unknown) => unknown;

export type Fixity = "prefix" | "infix" | "postfix" | "ternary" | "member" | "subscript" | "call" | "literal" | "group";

/** How the type of the result follows from the types of the operands. */
type Yields = "numeric" | "sum" | "number" | "boolean" | "string" | "and" | "or" | "coalesce" | "last" | "special";

export interface Row<Method = string, F extends Fixity = Fixity, Y extends Yields = Yields> {
  readonly method: Method;
  readonly token: string;
  readonly fixity: F;
  readonly precedence: number;
  readonly yields: Y;
  /** Absent where the meaning depends on the context's rules for reading and calling. */
  readonly meaning: Meaning | undefined;
}

const rows =
  <F extends Fixity>(fixity: F) =>
  <Method extends string | undefined, Y extends Yields>(
    method: Method,
    token: string,
    precedence: number,
    yields: Y,
    meaning?: Meaning,
  ): Row<Method, F, Y> => ({ method, token, fixity, precedence, yields, meaning });

const prefix = rows("prefix");
const infix = rows("infix");
const postfix = rows("postfix");

/** The operators, by tag. Each one in `compoundable` also has an assignment form, such as `plusAssign`. */
export const compoundable = {
  plus: infix("add", "+", 11, "sum", (a, b) => (s) => a(s) + b(s)),
  minus: infix("sub", "-", 11, "numeric", (a, b) => (s) => a(s) - b(s)),
  multiplies: infix("mul", "*", 12, "numeric", (a, b) => (s) => a(s) * b(s)),
  divides: infix("div", "/", 12, "numeric", (a, b) => (s) => a(s) / b(s)),
  modulus: infix("mod", "%", 12, "numeric", (a, b) => (s) => a(s) % b(s)),
  power: infix("pow", "**", POWER, "numeric", (a, b) => (s) => a(s) ** b(s)),
  bitwiseAnd: infix("bitAnd", "&", 7, "numeric", (a, b) => (s) => a(s) & b(s)),
  bitwiseOr: infix("bitOr", "|", 5, "numeric", (a, b) => (s) => a(s) | b(s)),
  bitwiseXor: infix("bitXor", "^", 6, "numeric", (a, b) => (s) => a(s) ^ b(s)),
  shiftLeft: infix("shl", "<<", 10, "numeric", (a, b) => (s) => a(s) << b(s)),
  shiftRight: infix("shr", ">>", 10, "numeric", (a, b) => (s) => a(s) >> b(s)),
  shiftRightUnsigned: infix("ushr", ">>>", 10, "number", (a, b) => (s) => a(s) >>> b(s)),
  logicalAnd: infix("and", "&&", 4, "and", (a, b) => (s) => a(s) && b(s)),
  logicalOr: infix("or", "||", 3, "or", (a, b) => (s) => a(s) || b(s)),
  coalesce: infix("coalesce", "??", 3, "coalesce", (a, b) => (s) => a(s) ?? b(s)),
};

/** For these, the meaning is the value to store. */
export const writing = {
  assign: infix("assign", "=", ASSIGNMENT, "last", (_, b) => b),
  preInc: prefix("preInc", "++", PREFIX, "numeric", (a) => (s) => stepped(a(s), 1)),
  preDec: prefix("preDec", "--", PREFIX, "numeric", (a) => (s) => stepped(a(s), -1)),
  postInc: postfix("postInc", "++", POSTFIX, "numeric", (a) => (s) => stepped(a(s), 1)),
  postDec: postfix("postDec", "--", POSTFIX, "numeric", (a) => (s) => stepped(a(s), -1)),
};

const stepped = (value: number | bigint, by: number): unknown =>
  typeof value === "bigint" ? value + BigInt(by) : value + by;

export const others = {
  negate: prefix("neg", "-", PREFIX, "numeric", (a) => (s) => -a(s)),
  unaryPlus: prefix("pos", "+", PREFIX, "number", (a) => (s) => +a(s)),
  complement: prefix("bitNot", "~", PREFIX, "numeric", (a) => (s) => ~a(s)),
  logicalNot: prefix("not", "!", PREFIX, "boolean", (a) => (s) => !a(s)),
  typeof: prefix("typeof", "typeof", PREFIX, "string", (a) => (s) => typeof a(s)),
  less: infix("lt", "<", 9, "boolean", (a, b) => (s) => a(s) < b(s)),
  greater: infix("gt", ">", 9, "boolean", (a, b) => (s) => a(s) > b(s)),
  lessEqual: infix("le", "<=", 9, "boolean", (a, b) => (s) => a(s) <= b(s)),
  greaterEqual: infix("ge", ">=", 9, "boolean", (a, b) => (s) => a(s) >= b(s)),
  in: infix("in", "in", 9, "boolean", (a, b) => (s) => a(s) in (b(s) as never)),
  instanceof: infix(
    "instanceof",
    "instanceof",
    9,
    "boolean",
    (a, b) => (s) => (a(s) as unknown) instanceof (b(s) as never),
  ),
  equalTo: infix("eq", "===", 8, "boolean", (a, b) => (s) => a(s) === b(s)),
  notEqualTo: infix("ne", "!==", 8, "boolean", (a, b) => (s) => a(s) !== b(s)),
  // biome-ignore lint/suspicious/noDoubleEquals: this is the meaning of ==
  looseEqualTo: infix("looseEq", "==", 8, "boolean", (a, b) => (s) => a(s) == b(s)),
  // biome-ignore lint/suspicious/noDoubleEquals: this is the meaning of !=
  looseNotEqualTo: infix("looseNe", "!=", 8, "boolean", (a, b) => (s) => a(s) != b(s)),
  // biome-ignore lint/complexity/noCommaOperator: this is the meaning of the comma
  comma: infix("comma", ",", COMMA, "last", (a, b) => (s) => (a(s), b(s))),
  ifElse: rows("ternary")("ifElse", "?", ASSIGNMENT, "special", (a, b, c) => (s) => (a(s) ? b(s) : c(s))),
  member: rows("member")("get", ".", ACCESS, "special"),
  subscript: rows("subscript")("at", "[", ACCESS, "special"),
  function: rows("call")("call", "(", ACCESS, "special"),
  optionalMember: rows("member")("optionalGet", "?.", ACCESS, "special"),
  optionalSubscript: rows("subscript")("optionalAt", "?.[", ACCESS, "special"),
  optionalCall: rows("call")("optionalCall", "?.(", ACCESS, "special"),
  // The parentheses of `(a?.b).c`, which stop the short circuit.
  chainEnd: rows("group")("endChain", "(", ATOM, "last"),
  arrayLiteral: rows("literal")(undefined, "[", ATOM, "special"),
  objectLiteral: rows("literal")(undefined, "{", ATOM, "special"),
  templateLiteral: rows("literal")(undefined, "`", ATOM, "string"),
};
