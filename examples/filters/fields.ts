// From a table's schema to its fields, and to the typed `row` that a builder lambda receives.

import { type Domain, EspalierError, type Expr, inDomain, variable } from "espalier";
import { KINDS, type Kind } from "./kinds.js";

export interface Field {
  readonly path: readonly string[];
  readonly kind: Kind;
  readonly isMethod: boolean;
  /** As text writes it: `age`, `address.city`, `getScore()`. */
  readonly tree: Expr;
}

type Row = { readonly [name: string]: Expr | (() => Expr) | Row };

function fieldAt(path: readonly string[], type: unknown, domain: Domain): Field {
  const kind = KINDS.find((each) => type === each || type === `() => ${each}`);
  if (!kind) {
    const reason = `The field ${path.join(".")} has the type ${String(type)}. Use one of ${KINDS.join(", ")}.`;
    throw new EspalierError("INVALID_ARGUMENT", reason);
  }
  const [first = "", ...rest] = path;
  const read = rest.reduce<Expr>((holder, name) => holder.get(name), variable(first));
  const isMethod = type !== kind;
  return { path, kind, isMethod, tree: inDomain(isMethod ? read.call() : read, domain) };
}

/** The schema's fields, as a list and in the shape of a record. */
export function readSchema(schema: object, domain: Domain): { fields: Field[]; row: Row } {
  const fields: Field[] = [];
  const rowOf = (part: object, above: readonly string[]): Row =>
    Object.fromEntries(
      Object.entries(part).map(([name, type]) => {
        if (typeof type === "object" && type !== null) return [name, rowOf(type, [...above, name])];
        const field = fieldAt([...above, name], type, domain);
        fields.push(field);
        return [name, field.isMethod ? () => field.tree : field.tree];
      }),
    );
  return { row: rowOf(schema, []), fields };
}
