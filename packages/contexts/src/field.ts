import type { Form } from "./form.js";
import { interned } from "./javascript/policy.js";
import type { Plan, Run, Site } from "./plan.js";

type Field = Omit<Extract<Form, { kind: "field" }>, "kind">;

/**
 * A plan that reads a property of the record or of the first child, whatever its name, and gives what `accept` makes
 * of it. Generated code reads it at a site of its own, and a variable only once.
 */
export function readingField({ name: given, of, accept }: Field): Plan {
  const name = interned(given);
  const read = (holder: unknown, record: unknown): unknown =>
    accept((holder as Record<string, unknown> | undefined)?.[name], holder, record);
  const link = (site: Site): Run => {
    if (of === "record") return ({ record }) => read(record, record);
    const holderOf = site.child(0);
    return (frame) => read(holderOf(frame), frame.record);
  };
  return { link, wants: (index) => index === 0 && of === "child", form: { kind: "field", name, of, accept } };
}
