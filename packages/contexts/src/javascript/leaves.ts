import { type Expr, Placeholder, Ref } from "@espalier/core";
import { fail, isObject, kindOf, printUpTo, variableName } from "@espalier/core/internal";
import { alone, constant, isPlace, type Plan, Reference, type Role, type Run } from "../plan.js";
import { interned, isForbidden, type Policy, refuseKey } from "./policy.js";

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

function planArgument(index: number, check: Policy["admit"]): Plan {
  const read: Run = ({ args }) => {
    const value = args[index];
    return value !== undefined ? value : missingArgument(index, args.length);
  };
  const run: Run = check ? (frame) => check(read(frame)) : read;
  return { link: () => run, form: { kind: "argument", index, check } };
}

/** What every object inherits, such as `toString`, is no variable. */
function holds(record: unknown, name: string): record is Record<string, unknown> {
  if (record === undefined || record === null) return false;
  for (let owner = Object(record); owner; owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, name)) return kindOf(owner) !== "Object";
  }
  return !(name in Object.prototype) && name in Object(record);
}

function planRead(name: string): Plan {
  if (name in Object.prototype)
    return alone(({ record }) => (holds(record, name) ? record[name] : missingVariable(name)));
  const missing = (record: unknown): undefined => (holds(record, name) ? undefined : missingVariable(name));
  const run: Run = (frame) => {
    const record = frame.record as Record<string, unknown> | undefined;
    const value = record?.[name];
    return value !== undefined ? value : missing(record);
  };
  return { link: () => run, form: { kind: "variable", name, missing } };
}

function planVariable(name: string, role: Role): Plan {
  if (isForbidden(name)) return alone(() => refuseKey(name));
  const read = planRead(name);
  if (role === "value" || role === "link") return read;
  const recordIn = (record: unknown): unknown =>
    role === "callee" || isObject(record) ? record : missingVariable(name);
  return {
    link(site) {
      const run = read.link(site);
      return (frame) => new Reference(recordIn(frame.record), name, role === "target" ? undefined : run(frame));
    },
    isMethod: true,
    ...(role === "callee" && read.form && { form: read.form }),
  };
}

export function planCell(cell: Ref, role: Role, admit: Policy["admit"]): Plan {
  if (isPlace(role)) return alone(() => new Reference(cell, "current", cell.current));
  return alone(admit ? () => admit(cell.current) : () => cell.current);
}

export function planTerminal(node: Expr, role: Role, { admit }: Policy): Plan {
  const { value } = node;
  const name = variableName(value);
  if (name !== undefined) return planVariable(interned(name), role);
  if (value instanceof Ref) return planCell(value, role, admit);
  if (isPlace(role)) return notAssignable(node);
  if (value instanceof Placeholder) return planArgument(value.index, admit);
  if (admit && typeof value === "function") return alone(() => admit(value));
  return constant(typeof value === "string" ? interned(value) : value);
}
