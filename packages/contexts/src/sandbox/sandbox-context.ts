import type { Expr } from "@espalier/core";
import { checkOptions, isObject, operators, variableName } from "@espalier/core/internal";
import { Budget } from "../budget/budget.js";
import type { Work } from "../budget/meter.js";
import { type Context, PlannedContext } from "../context.js";
import { missingVariable } from "../javascript/leaves.js";
import { planJavaScript } from "../javascript/planner.js";
import { interned, isForbidden, type Policy, refuseKey } from "../javascript/policy.js";
import { alone, isPlace, type Plan, type Planner, type Role } from "../plan.js";
import { naming, snapshot } from "../with-names.js";
import { policyFor, violation } from "./sandbox-policy.js";

function planVariable(name: string, policy: Policy): Plan {
  if (isForbidden(name)) return alone(() => refuseKey(name));
  const isOnEveryObject = name in Object.prototype;
  const read = (record: unknown): unknown => {
    if (!isObject(record) || (isOnEveryObject && !Object.hasOwn(record, name))) return missingVariable(name);
    const value = policy.read(record, name);
    return value !== undefined || name in record ? value : missingVariable(name);
  };
  return { link: () => (frame) => read(frame.record), form: { kind: "lookUp", name, read } };
}

function planSandboxed(node: Expr, role: Role, policy: Policy): Plan {
  const variable = node.tag === "terminal" ? variableName(node.value) : undefined;
  if (variable !== undefined) return planVariable(interned(variable), policy);
  const operator = operators.get(node.tag);
  if (operator?.writes) return alone(() => violation(`write, so ${operator.token} is refused`));
  if (operator?.tag === "instanceof") return alone(() => violation("take instanceof, which can run a class's code"));
  return planJavaScript(node, role, policy);
}

/**
 * For text from strangers. It reads own data only, calls only the functions among `names` and its own lambdas,
 * converts no object but a date, writes nothing, and stops at the end of its budget. The manual's page on security
 * says what it does not promise.
 *
 * Evaluating throws `SANDBOX_VIOLATION`, `LIMIT_EXCEEDED`, and whatever {@link defaultContext} throws.
 *
 * @param names The functions and constants that expressions may use.
 * @param options `budget` changes the limits of each call: by default 2,000,000 steps and a size of 50,000,000.
 * @param options.budget The most steps and the greatest size that one call may use.
 * @group Contexts
 * @example
 * const sandbox = sandboxContext({ max: Math.max });
 * evaluate(parse("max(items.length, 1)"), sandbox, { items: [4, 5] }); // => 2
 */
export function sandboxContext(names: object = {}, options: { readonly budget?: Work } = {}): Context {
  const given = snapshot("sandboxContext", names);
  // `list.map(sandboxContext)` passes an index here.
  if (typeof options !== "number") checkOptions("sandboxContext", options, ["budget"]);
  const listed = new Set(given.values());
  const [plain, awaiting] = [policyFor(listed, false), policyFor(listed, true)];
  const planNamed = naming(given, (node, role, { isAsync }) => planSandboxed(node, role, isAsync ? awaiting : plain));
  // A context that is stacked on this one may ask for a place to write to.
  const planner: Planner = (node, role, mode) =>
    isPlace(role) ? alone(() => violation("write")) : planNamed(node, role, mode);
  return new PlannedContext(planner, new Budget(options.budget ?? {}));
}
