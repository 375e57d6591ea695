import type { Form } from "./form.js";
import type { Plan, Run, Site } from "./plan.js";

type Field = Omit<Extract<Form, { kind: "field" }>, "kind">;

/**
 * A plan that reads a property of the record or of the first child, whatever its name, and gives what `accept` makes
 * of it. Generated code reads it at a site of its own, and a variable only once.
 */
export function readingField({ name, of, accept }: Field): Plan {
  const read = (holder: unknown): unknown => accept((holder as Record<string, unknown> | undefined)?.[name], holder);
  const link = (site: Site): Run => {
    if (of === "record") return ({ record }) => read(record);
    const holderOf = site.child(0);
    return (frame) => read(holderOf(frame));
  };
  return { link, wants: (index) => index === 0 && of === "child", form: { kind: "field", name, of, accept } };
}
