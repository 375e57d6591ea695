import { element, type OperatorElement } from "./nodes.js";

/**
 * Matches `a + b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a + b"), plus(_, _)); // => true
 */
export const plus: OperatorElement<"plus"> = /* @__PURE__ */ element("plus");

/**
 * Matches `a - b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a - b"), minus(_, _)); // => true
 */
export const minus: OperatorElement<"minus"> = /* @__PURE__ */ element("minus");

/**
 * Matches `a * b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a * b"), multiplies(_, _)); // => true
 */
export const multiplies: OperatorElement<"multiplies"> = /* @__PURE__ */ element("multiplies");

/**
 * Matches `a / b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a / b"), divides(_, _)); // => true
 */
export const divides: OperatorElement<"divides"> = /* @__PURE__ */ element("divides");

/**
 * Matches `a % b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a % b"), modulus(_, _)); // => true
 */
export const modulus: OperatorElement<"modulus"> = /* @__PURE__ */ element("modulus");

/**
 * Matches `a ** b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a ** b"), power(_, _)); // => true
 */
export const power: OperatorElement<"power"> = /* @__PURE__ */ element("power");

/**
 * Matches `-a`.
 *
 * @group Operator elements
 * @example
 * matches(parse("-a"), negate(_)); // => true
 */
export const negate: OperatorElement<"negate"> = /* @__PURE__ */ element("negate");

/**
 * Matches `+a`.
 *
 * @group Operator elements
 * @example
 * matches(parse("+a"), unaryPlus(_)); // => true
 */
export const unaryPlus: OperatorElement<"unaryPlus"> = /* @__PURE__ */ element("unaryPlus");

/**
 * Matches `a & b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a & b"), bitwiseAnd(_, _)); // => true
 */
export const bitwiseAnd: OperatorElement<"bitwiseAnd"> = /* @__PURE__ */ element("bitwiseAnd");

/**
 * Matches `a | b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a | b"), bitwiseOr(_, _)); // => true
 */
export const bitwiseOr: OperatorElement<"bitwiseOr"> = /* @__PURE__ */ element("bitwiseOr");

/**
 * Matches `a ^ b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a ^ b"), bitwiseXor(_, _)); // => true
 */
export const bitwiseXor: OperatorElement<"bitwiseXor"> = /* @__PURE__ */ element("bitwiseXor");

/**
 * Matches `a << b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a << b"), shiftLeft(_, _)); // => true
 */
export const shiftLeft: OperatorElement<"shiftLeft"> = /* @__PURE__ */ element("shiftLeft");

/**
 * Matches `a >> b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a >> b"), shiftRight(_, _)); // => true
 */
export const shiftRight: OperatorElement<"shiftRight"> = /* @__PURE__ */ element("shiftRight");

/**
 * Matches `a >>> b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a >>> b"), shiftRightUnsigned(_, _)); // => true
 */
export const shiftRightUnsigned: OperatorElement<"shiftRightUnsigned"> = /* @__PURE__ */ element("shiftRightUnsigned");

/**
 * Matches `~a`.
 *
 * @group Operator elements
 * @example
 * matches(parse("~a"), complement(_)); // => true
 */
export const complement: OperatorElement<"complement"> = /* @__PURE__ */ element("complement");
