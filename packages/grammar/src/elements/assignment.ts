import { element, type OperatorElement } from "./nodes.js";

/**
 * Matches `a = b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a = b"), assign(_, _)); // => true
 */
export const assign: OperatorElement<"assign"> = /* @__PURE__ */ element("assign");

/**
 * Matches `a += b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a += b"), plusAssign(_, _)); // => true
 */
export const plusAssign: OperatorElement<"plusAssign"> = /* @__PURE__ */ element("plusAssign");

/**
 * Matches `a -= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a -= b"), minusAssign(_, _)); // => true
 */
export const minusAssign: OperatorElement<"minusAssign"> = /* @__PURE__ */ element("minusAssign");

/**
 * Matches `a *= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a *= b"), multipliesAssign(_, _)); // => true
 */
export const multipliesAssign: OperatorElement<"multipliesAssign"> = /* @__PURE__ */ element("multipliesAssign");

/**
 * Matches `a /= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a /= b"), dividesAssign(_, _)); // => true
 */
export const dividesAssign: OperatorElement<"dividesAssign"> = /* @__PURE__ */ element("dividesAssign");

/**
 * Matches `a %= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a %= b"), modulusAssign(_, _)); // => true
 */
export const modulusAssign: OperatorElement<"modulusAssign"> = /* @__PURE__ */ element("modulusAssign");

/**
 * Matches `a **= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a **= b"), powerAssign(_, _)); // => true
 */
export const powerAssign: OperatorElement<"powerAssign"> = /* @__PURE__ */ element("powerAssign");

/**
 * Matches `a &= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a &= b"), bitwiseAndAssign(_, _)); // => true
 */
export const bitwiseAndAssign: OperatorElement<"bitwiseAndAssign"> = /* @__PURE__ */ element("bitwiseAndAssign");

/**
 * Matches `a |= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a |= b"), bitwiseOrAssign(_, _)); // => true
 */
export const bitwiseOrAssign: OperatorElement<"bitwiseOrAssign"> = /* @__PURE__ */ element("bitwiseOrAssign");

/**
 * Matches `a ^= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a ^= b"), bitwiseXorAssign(_, _)); // => true
 */
export const bitwiseXorAssign: OperatorElement<"bitwiseXorAssign"> = /* @__PURE__ */ element("bitwiseXorAssign");

/**
 * Matches `a <<= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a <<= b"), shiftLeftAssign(_, _)); // => true
 */
export const shiftLeftAssign: OperatorElement<"shiftLeftAssign"> = /* @__PURE__ */ element("shiftLeftAssign");

/**
 * Matches `a >>= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a >>= b"), shiftRightAssign(_, _)); // => true
 */
export const shiftRightAssign: OperatorElement<"shiftRightAssign"> = /* @__PURE__ */ element("shiftRightAssign");

/**
 * Matches `a >>>= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a >>>= b"), shiftRightUnsignedAssign(_, _)); // => true
 */
export const shiftRightUnsignedAssign: OperatorElement<"shiftRightUnsignedAssign"> =
  /* @__PURE__ */ element("shiftRightUnsignedAssign");

/**
 * Matches `a &&= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a &&= b"), logicalAndAssign(_, _)); // => true
 */
export const logicalAndAssign: OperatorElement<"logicalAndAssign"> = /* @__PURE__ */ element("logicalAndAssign");

/**
 * Matches `a ||= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a ||= b"), logicalOrAssign(_, _)); // => true
 */
export const logicalOrAssign: OperatorElement<"logicalOrAssign"> = /* @__PURE__ */ element("logicalOrAssign");

/**
 * Matches `a ??= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a ??= b"), coalesceAssign(_, _)); // => true
 */
export const coalesceAssign: OperatorElement<"coalesceAssign"> = /* @__PURE__ */ element("coalesceAssign");

/**
 * Matches `++a`.
 *
 * @group Operator elements
 * @example
 * matches(parse("++a"), preInc(_)); // => true
 */
export const preInc: OperatorElement<"preInc"> = /* @__PURE__ */ element("preInc");

/**
 * Matches `--a`.
 *
 * @group Operator elements
 * @example
 * matches(parse("--a"), preDec(_)); // => true
 */
export const preDec: OperatorElement<"preDec"> = /* @__PURE__ */ element("preDec");

/**
 * Matches `a++`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a++"), postInc(_)); // => true
 */
export const postInc: OperatorElement<"postInc"> = /* @__PURE__ */ element("postInc");

/**
 * Matches `a--`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a--"), postDec(_)); // => true
 */
export const postDec: OperatorElement<"postDec"> = /* @__PURE__ */ element("postDec");
