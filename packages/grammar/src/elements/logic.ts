import { element, type OperatorElement } from "./nodes.js";

/**
 * Matches `a < b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a < b"), less(_, _)); // => true
 */
export const less: OperatorElement<"less"> = /* @__PURE__ */ element("less");

/**
 * Matches `a > b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a > b"), greater(_, _)); // => true
 */
export const greater: OperatorElement<"greater"> = /* @__PURE__ */ element("greater");

/**
 * Matches `a <= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a <= b"), lessEqual(_, _)); // => true
 */
export const lessEqual: OperatorElement<"lessEqual"> = /* @__PURE__ */ element("lessEqual");

/**
 * Matches `a >= b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a >= b"), greaterEqual(_, _)); // => true
 */
export const greaterEqual: OperatorElement<"greaterEqual"> = /* @__PURE__ */ element("greaterEqual");

/**
 * Matches `a === b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a === b"), equalTo(_, _)); // => true
 */
export const equalTo: OperatorElement<"equalTo"> = /* @__PURE__ */ element("equalTo");

/**
 * Matches `a !== b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a !== b"), notEqualTo(_, _)); // => true
 */
export const notEqualTo: OperatorElement<"notEqualTo"> = /* @__PURE__ */ element("notEqualTo");

/**
 * Matches `a == b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a == b"), looseEqualTo(_, _)); // => true
 */
export const looseEqualTo: OperatorElement<"looseEqualTo"> = /* @__PURE__ */ element("looseEqualTo");

/**
 * Matches `a != b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a != b"), looseNotEqualTo(_, _)); // => true
 */
export const looseNotEqualTo: OperatorElement<"looseNotEqualTo"> = /* @__PURE__ */ element("looseNotEqualTo");

/**
 * Matches `a in b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a in b"), in_(_, _)); // => true
 */
export const in_: OperatorElement<"in"> = /* @__PURE__ */ element("in");

/**
 * Matches `a instanceof b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a instanceof b"), instanceof_(_, _)); // => true
 */
export const instanceof_: OperatorElement<"instanceof"> = /* @__PURE__ */ element("instanceof");

/**
 * Matches `a && b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a && b"), logicalAnd(_, _)); // => true
 */
export const logicalAnd: OperatorElement<"logicalAnd"> = /* @__PURE__ */ element("logicalAnd");

/**
 * Matches `a || b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a || b"), logicalOr(_, _)); // => true
 */
export const logicalOr: OperatorElement<"logicalOr"> = /* @__PURE__ */ element("logicalOr");

/**
 * Matches `a ?? b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a ?? b"), coalesce(_, _)); // => true
 */
export const coalesce: OperatorElement<"coalesce"> = /* @__PURE__ */ element("coalesce");

/**
 * Matches `!a`.
 *
 * @group Operator elements
 * @example
 * matches(parse("!a"), logicalNot(_)); // => true
 */
export const logicalNot: OperatorElement<"logicalNot"> = /* @__PURE__ */ element("logicalNot");

/**
 * Matches `typeof a`.
 *
 * @group Operator elements
 * @example
 * matches(parse("typeof a"), typeof_(_)); // => true
 */
export const typeof_: OperatorElement<"typeof"> = /* @__PURE__ */ element("typeof");

/**
 * Matches `a ? b : c`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a ? b : c"), ifElse(_, _, _)); // => true
 */
export const ifElse: OperatorElement<"ifElse"> = /* @__PURE__ */ element("ifElse");

/**
 * Matches `a, b`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a, b"), comma(_, _)); // => true
 */
export const comma: OperatorElement<"comma"> = /* @__PURE__ */ element("comma");
