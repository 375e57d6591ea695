import type { Form } from "./form.js";
import { interned } from "./javascript/policy.js";
import type { Plan, Run, Site } from "./plan.js";

type Field = Extract<Form, { kind: "field" }>;

export function readField({ name, is, accept }: Field, holder: unknown, record: unknown): unknown {
  const raw = (holder as Record<string, unknown> | undefined)?.[name];
  return is(raw) ? raw : accept(raw, holder, record);
}

/** A plan that reads a property of the record or of the first child, whatever its name, and tests it. */
export function readingField({ name, of, is, accept }: Omit<Field, "kind">): Plan {
  const form: Field = { kind: "field", name: interned(name), of, is, accept };
  const link = (site: Site): Run => {
    if (of === "record") return ({ record }) => readField(form, record, record);
    const holderOf = site.child(0);
    return (frame) => readField(form, holderOf(frame), frame.record);
  };
  return { link, wants: (index) => index === 0 && of === "child", form };
}
