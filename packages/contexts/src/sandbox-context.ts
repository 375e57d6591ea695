import type { Expr } from "@espalier/core";
import { describe, fail, isObject, type Operator, operators, variableName } from "@espalier/core/internal";
import { type Context, PlannedContext } from "./context.js";
import { missingVariable } from "./javascript/leaves.js";
import { linkMeaning, shortCircuits } from "./javascript/operators.js";
import { planJavaScript } from "./javascript/planner.js";
import { interned, isForbidden, openPolicy, type Policy, refuseKey } from "./javascript/policy.js";
import { alone, applying, isPlace, type Plan, type Role } from "./plan.js";
import { naming, snapshot } from "./with-names.js";

/** A few characters of text could otherwise ask for hours of bigint arithmetic. */
const BIGINT_BITS = 4_096;

/** These never convert an operand, so they never call its methods. */
const CONVERTS_NOTHING = ["equalTo", "notEqualTo", "logicalNot", "typeof", "comma"];

const violation = (what: string): never => fail("SANDBOX_VIOLATION", `The sandbox does not ${what}.`);

const tooLarge = (): never => fail("LIMIT_EXCEEDED", `The sandbox limits a bigint to ${BIGINT_BITS} bits.`);

/** Converting an object would call its `valueOf` or `toString`. A plain date's are the engine's own. */
function convertible(value: unknown): unknown {
  if (typeof value === "bigint" && BigInt.asIntN(BIGINT_BITS + 1, value) !== value) tooLarge();
  if (!isObject(value) && typeof value !== "function") return value;
  const isPlainDate = Object.getPrototypeOf(value) === Date.prototype && Reflect.ownKeys(value).length === 0;
  return isPlainDate ? value : violation("convert an object to a number or a string. Read one of its fields");
}

function policyFor(listed: ReadonlySet<unknown>): Policy {
  return {
    keyOf: (key) => openPolicy.keyOf(convertible(key)),
    textOf: (value) => openPolicy.textOf(convertible(value)),
    read(holder, key) {
      if (holder === undefined || holder === null) return openPolicy.read(holder, key);
      const own = Object.getOwnPropertyDescriptor(holder, key);
      if (!own)
        return key in Object(holder)
          ? violation(`read ${describe(key)}, which is inherited. It reads own data`)
          : undefined;
      if (!("value" in own)) violation(`run the getter ${describe(key)}. It reads own data`);
      // Otherwise a listed function could be made to call it.
      const isUnlisted = typeof own.value === "function" && !listed.has(own.value);
      return isUnlisted ? violation(`read the function ${describe(key)}. List it in the context's names`) : own.value;
    },
    checkCallable(fn) {
      openPolicy.checkCallable(fn);
      if (!listed.has(fn)) violation(`call ${describe(fn)}. List it in the context's names`);
    },
  };
}

/** Other operators at most double a size, so their results can wait to be checked as the next one's operands. */
function checkGrowth(tag: string, a: bigint, b: bigint): void {
  const times = Number(b);
  const bits =
    tag === "power"
      ? ((a < 0n ? -a : a).toString(2).length - 1) * times
      : tag === "shiftLeft"
        ? times
        : tag === "shiftRight"
          ? -times
          : 0;
  if (bits > BIGINT_BITS) tooLarge();
}

function planChecked(node: Expr, operator: Operator, policy: Policy): Plan {
  const { tag } = operator;
  if (tag === "in") {
    return applying(node, (key, holder) =>
      isObject(holder) ? Object.hasOwn(holder, policy.keyOf(key)) : "" in (holder as never),
    );
  }
  const compute = linkMeaning(operator, [(pair: unknown[]) => pair[0], (pair: unknown[]) => pair[1]]);
  const isLoose = tag === "looseEqualTo" || tag === "looseNotEqualTo";
  return applying(node, (a, b) => {
    if (typeof a === "bigint" && typeof b === "bigint") checkGrowth(tag, a, b);
    const isByIdentity =
      (isLoose && [a, b].every(isObject)) || (isLoose && [a, b].some((side) => side === null || side === undefined));
    return compute(isByIdentity ? [a, b] : [convertible(a), convertible(b)]);
  });
}

function planSandboxed(node: Expr, role: Role, policy: Policy): Plan {
  const variable = node.tag === "terminal" ? variableName(node.value) : undefined;
  if (variable !== undefined) {
    const name = interned(variable);
    if (isForbidden(name)) return alone(() => refuseKey(name));
    return alone((args) => {
      const record = args[0];
      const isAbsent =
        !isObject(record) || (name in Object.prototype ? !Object.hasOwn(record, name) : !(name in record));
      return isAbsent ? missingVariable(name) : policy.read(record, name);
    });
  }
  const operator = operators.get(node.tag);
  if (operator?.writes) return alone(() => violation(`write, so ${operator.token} is refused`));
  if (operator?.tag === "instanceof") return alone(() => violation("take instanceof, which can run a class's code"));
  const converts = operator?.meaning && !shortCircuits(operator) && !CONVERTS_NOTHING.includes(operator.tag);
  return converts ? planChecked(node, operator, policy) : planJavaScript(node, role, policy);
}

/**
 * For text from strangers. It reads own data only, calls only the functions among `names`, converts no object but a
 * date, and writes nothing. The manual's page on security says what it does not promise.
 *
 * Evaluating throws `SANDBOX_VIOLATION`, and whatever {@link defaultContext} throws.
 *
 * @group Contexts
 * @example
 * const sandbox = sandboxContext({ max: Math.max });
 * evaluate(parse("max(items.length, 1)"), sandbox, { items: [4, 5] }); // => 2
 */
export function sandboxContext(names: object = {}): Context {
  const given = snapshot("sandboxContext", names);
  const policy = policyFor(new Set(given.values()));
  const planNamed = naming(given, (node, role) => planSandboxed(node, role, policy));
  // A context that is stacked on this one may ask for a place to write to.
  return new PlannedContext((node, role) => (isPlace(role) ? alone(() => violation("write")) : planNamed(node, role)));
}
