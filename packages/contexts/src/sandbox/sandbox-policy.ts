import { describe, fail, hasPrototype, isObject } from "@espalier/core/internal";
import { CONVERTS_NOTHING, growthOf, MAKER, type Marked, meteredPolicy } from "../budget/metered-policy.js";
import { meaningOf } from "../javascript/operators.js";
import { openPolicy, type Policy } from "../javascript/policy.js";
import type { Fn } from "../plan.js";

/** A few characters of text could otherwise ask for hours of bigint arithmetic. */
const BIGINT_BITS = 4_096;

export const violation = (what: string): never => fail("SANDBOX_VIOLATION", `The sandbox does not ${what}.`);

const tooLarge = (): never => fail("LIMIT_EXCEEDED", `The sandbox limits a bigint to ${BIGINT_BITS} bits.`);

/** Whether a value has a method `then`. It runs no getter to find out. */
function isPromise(value: unknown): boolean {
  if (!isObject(value) || !("then" in value)) return false;
  for (let owner: object | null = value; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, "then");
    if (found) return typeof found.value === "function";
  }
  return false;
}

const refusePromise = (): never =>
  violation("test, read or convert a promise. To await what a function gives, compile with the option async");

/** Any promise is truthy, so `isAdmin(user) ? … : …` would always allow. */
const test = (value: unknown): unknown => (typeof value === "object" && isPromise(value) ? refusePromise() : value);

/** Converting an object would call its `valueOf` or `toString`. A plain date's are the engine's own. */
function convertible(value: unknown): unknown {
  if (typeof value === "bigint" && BigInt.asIntN(BIGINT_BITS + 1, value) !== value) tooLarge();
  if (!isObject(value) && typeof value !== "function") return value;
  const isPlainDate = hasPrototype(test(value) as object, Date.prototype) && Reflect.ownKeys(value).length === 0;
  return isPlainDate ? value : violation("convert an object to a number or a string. Read one of its fields");
}

const keyOf = (key: unknown): PropertyKey => meteredPolicy.keyOf(convertible(key));

const operate: NonNullable<Policy["operate"]> = (node, operator) => {
  const { tag } = operator;
  if (tag === "comma") return undefined;
  if (tag === "in") {
    return (key, holder) =>
      isObject(test(holder)) ? Object.hasOwn(holder as object, keyOf(key)) : "" in (holder as never);
  }
  const compute = meteredPolicy.operate(node, operator) ?? meaningOf(operator);
  if (CONVERTS_NOTHING.includes(tag)) return (a, b) => compute(test(a), test(b));
  const isLoose = tag === "looseEqualTo" || tag === "looseNotEqualTo";
  return (a, b) => {
    if (typeof a === "number" && typeof b === "number") return compute(a, b);
    // Other operators at most double a size, so their results can wait to be checked as the next one's operands.
    if (typeof a === "bigint" && typeof b === "bigint" && growthOf(tag, a, b) > BIGINT_BITS) tooLarge();
    const isByIdentity = isLoose && ((isObject(a) && isObject(b)) || (a ?? null) === null || (b ?? null) === null);
    return isByIdentity ? compute(test(a), test(b)) : compute(convertible(a), convertible(b));
  };
};

/** How many promises lambdas have returned. A call that changes it has had one in its hands. */
let promisesReturned = 0;

const handsOnPromise = (result: unknown): boolean =>
  isPromise(result) || (Array.isArray(result) && result.some(isPromise));

/** The rules of one sandbox. It may use the `listed` functions, and the lambdas that it has made. */
export function policyFor(listed: ReadonlySet<unknown>, isAsync: boolean): Policy {
  const isOwnLambda = (fn: unknown): boolean => Object.hasOwn(fn as Fn, MAKER) && (fn as Marked)[MAKER] === listed;
  // It may not even hold another function, since a listed one could be made to call it.
  const isUnlisted = (value: unknown): boolean =>
    typeof value === "function" && !listed.has(value) && !isOwnLambda(value);
  return {
    keyOf,
    received: meteredPolicy.received,
    operate,
    test,
    textOf: (value) => meteredPolicy.textOf(convertible(value)),
    read(holder, key) {
      if (holder === undefined || holder === null) return openPolicy.read(holder, key);
      const own = Object.getOwnPropertyDescriptor(holder, key);
      if (!own) {
        const isInherited = key in Object(test(holder));
        return isInherited ? violation(`read ${describe(key)}, which is inherited. It reads own data`) : undefined;
      }
      const { value } = own;
      if (value === undefined && !("value" in own)) violation(`run the getter ${describe(key)}. It reads own data`);
      return isUnlisted(value)
        ? violation(`read the function ${describe(key)}. List it in the context's names`)
        : value;
    },
    admit: (value) => (isUnlisted(value) ? violation(`use ${describe(value)}. List it in the context's names`) : value),
    checkCallable(fn) {
      if (listed.has(fn) && typeof fn === "function") return;
      openPolicy.checkCallable(test(fn));
      if (!isOwnLambda(fn)) violation(`call ${describe(fn)}. List it in the context's names`);
    },
    invoke(fn, self, values) {
      const before = promisesReturned;
      const result = meteredPolicy.invoke(fn, self, values);
      const hadPromise = promisesReturned !== before && values.some((value) => typeof value !== "number");
      return hadPromise && !isOwnLambda(fn) && !handsOnPromise(result) ? refusePromise() : result;
    },
    built(value, parts) {
      // Whoever awaited such an object would call its function, and might wait for ever.
      const then = isObject(value) && Object.hasOwn(value, "then") ? value.then : undefined;
      if (typeof then === "function" && (isAsync || isOwnLambda(then)))
        violation("make an object with a function as then");
      return meteredPolicy.built(value, parts);
    },
    made(lambda: Marked) {
      lambda[MAKER] = listed;
      return lambda;
    },
    returned(value) {
      if (isPromise(value)) promisesReturned++;
      return value;
    },
  };
}
