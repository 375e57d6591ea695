import { type Expr, Placeholder, Ref } from "@espalier/core";
import { fail, isObject, printUpTo, variableName } from "@espalier/core/internal";
import { type Args, alone, constant, isPlace, type Plan, Reference, type Role, type Run } from "../plan.js";
import { interned, isForbidden, refuseKey } from "./policy.js";

export const notAssignable = (node: Expr): Plan =>
  alone(() =>
    fail(
      "NOT_ASSIGNABLE",
      `${printUpTo(node, 60)} cannot be assigned to. Use a ref, a variable, a member or a subscript.`,
    ),
  );

export const missingVariable = (name: string): never =>
  fail("MISSING_VARIABLE", `The variable ${name} has no value. Give it as a property of the first argument.`);

export function missingArgument(index: number, count: number): undefined {
  if (index < count) return undefined;
  return fail(
    "MISSING_ARGUMENT",
    `_${index + 1} needs ${index + 1} or more arguments after the context, but got ${count}.`,
  );
}

function planArgument(index: number): Plan {
  const run: Run = (args) => {
    const value = args[index];
    return value !== undefined ? value : missingArgument(index, args.length);
  };
  return { link: () => run, form: { kind: "argument", index } };
}

/** What every object inherits, such as `toString`, is no variable. */
function holds(record: unknown, name: string): record is Record<string, unknown> {
  if (record === undefined || record === null) return false;
  for (let owner = Object(record); owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, name)) return true;
  }
  return !(name in Object.prototype) && name in Object(record);
}

function planRead(name: string): Plan {
  if (name in Object.prototype)
    return alone(([record]) => (holds(record, name) ? record[name] : missingVariable(name)));
  const missing = (record: unknown): undefined => (holds(record, name) ? undefined : missingVariable(name));
  const run: Run = (args) => {
    const record = args[0] as Record<string, unknown> | undefined;
    const value = record?.[name];
    return value !== undefined ? value : missing(record);
  };
  return { link: () => run, form: { kind: "variable", name, missing } };
}

function planVariable(name: string, role: Role): Plan {
  if (isForbidden(name)) return alone(() => refuseKey(name));
  const read = planRead(name);
  if (role === "value" || role === "link") return read;
  const recordIn = ([record]: Args): unknown =>
    role === "callee" || isObject(record) ? record : missingVariable(name);
  return {
    link(site) {
      const run = read.link(site);
      return (args) => new Reference(recordIn(args), name, role === "target" ? undefined : run(args));
    },
    ...(role === "callee" && read.form && { form: read.form }),
  };
}

export function planTerminal(node: Expr, role: Role): Plan {
  const { value } = node;
  const name = variableName(value);
  if (name !== undefined) return planVariable(interned(name), role);
  if (value instanceof Ref)
    return alone(isPlace(role) ? () => new Reference(value, "current", value.current) : () => value.current);
  if (isPlace(role)) return notAssignable(node);
  if (value instanceof Placeholder) return planArgument(value.index);
  return constant(typeof value === "string" ? interned(value) : value);
}
