type Operand<T> = () => T;

/**
 * JavaScript's lazy operators, as the `run` of a lazy overload. The compiler knows these four and writes out the
 * operator itself, which is several times faster than a function of your own that does the same.
 *
 * @group Checking
 * @example
 * const { boolean } = types;
 * const logicalAnd = overload({ takes: [boolean, boolean], gives: boolean, lazy: true, run: shortCircuit.logicalAnd });
 * const checker = defineChecker({ variables: { a: boolean, b: boolean }, operators: { logicalAnd } });
 * compile(checker.check("a && b").tree, checker.context)({ a: false }); // => false
 */
export const shortCircuit = /* @__PURE__ */ Object.freeze({
  /** `a && b` */
  logicalAnd: <T>(a: Operand<T>, b: Operand<T>): T => a() && b(),
  /** `a || b` */
  logicalOr: <T>(a: Operand<T>, b: Operand<T>): T => a() || b(),
  /** `a ?? b` */
  coalesce: <T>(a: Operand<T | null>, b: Operand<T>): T => a() ?? b(),
  /** `test ? yes : no` */
  ifElse: <T>(test: Operand<unknown>, yes: Operand<T>, no: Operand<T>): T => (test() ? yes() : no()),
});
