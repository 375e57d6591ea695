import { element, type OperatorElement } from "./nodes.js";

/**
 * Matches `a.b`. The second child is a string terminal.
 *
 * @group Operator elements
 * @example
 * matches(parse("a.b"), member(_, terminal("b"))); // => true
 */
export const member: OperatorElement<"member"> = /* @__PURE__ */ element("member");

/**
 * Matches `a[b]`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a[b]"), subscript(_, _)); // => true
 */
export const subscript: OperatorElement<"subscript"> = /* @__PURE__ */ element("subscript");

/**
 * Matches `f(a, b)`. The first child is the function.
 *
 * @group Operator elements
 * @example
 * matches(parse("f(a, b)"), function_(_, vararg(_))); // => true
 */
export const function_: OperatorElement<"function"> = /* @__PURE__ */ element("function");

/**
 * Matches `a?.b`. The second child is a string terminal.
 *
 * @group Operator elements
 * @example
 * matches(parse("a?.b"), optionalMember(_, terminal(String))); // => true
 */
export const optionalMember: OperatorElement<"optionalMember"> = /* @__PURE__ */ element("optionalMember");

/**
 * Matches `a?.[b]`.
 *
 * @group Operator elements
 * @example
 * matches(parse("a?.[b]"), optionalSubscript(_, _)); // => true
 */
export const optionalSubscript: OperatorElement<"optionalSubscript"> = /* @__PURE__ */ element("optionalSubscript");

/**
 * Matches `f?.(a)`. The first child is the function.
 *
 * @group Operator elements
 * @example
 * matches(parse("f?.(a)"), optionalCall(_, vararg(_))); // => true
 */
export const optionalCall: OperatorElement<"optionalCall"> = /* @__PURE__ */ element("optionalCall");

/**
 * Matches the parentheses of `(a?.b).c`, which end an optional chain.
 *
 * @group Operator elements
 * @example
 * matches(parse("(a?.b).c"), member(chainEnd(_), _)); // => true
 */
export const chainEnd: OperatorElement<"chainEnd"> = /* @__PURE__ */ element("chainEnd");

/**
 * Matches `[a, b]`.
 *
 * @group Operator elements
 * @example
 * matches(parse("[a, b]"), arrayLiteral(vararg(_))); // => true
 */
export const arrayLiteral: OperatorElement<"arrayLiteral"> = /* @__PURE__ */ element("arrayLiteral");

/**
 * Matches `{ a: b }`. Its children are a key, a value, a key and so on.
 *
 * @group Operator elements
 * @example
 * matches(parse("{ a: b }"), objectLiteral(terminal("a"), _)); // => true
 */
export const objectLiteral: OperatorElement<"objectLiteral"> = /* @__PURE__ */ element("objectLiteral");

/**
 * Matches a template literal. Its children are a string, a value, a string and so on.
 *
 * @group Operator elements
 * @example
 * matches(parse("`a${b}c`"), templateLiteral(terminal("a"), _, terminal("c"))); // => true
 */
export const templateLiteral: OperatorElement<"templateLiteral"> = /* @__PURE__ */ element("templateLiteral");
