import { checkFunction, checkOptions, fail, isObject, refuse } from "@espalier/core/internal";
import type { SchemaFields } from "../types/schemas.js";
import { checkDataType, type Fields, type Type } from "../typing/type.js";
import { type Schema, SchemaReader, Untyped } from "./reader.js";

interface SchemaOptions {
  /** The language's type for a format, such as `date`, or for `string`, `number`, `integer` or `boolean`. */
  readonly types?: Fields;
  /** Is told of each field that has no type here, which is then left out. Without it, such a field is an error. */
  readonly skip?: (path: string, reason: string) => void;
}

/** Zod throws on the first type that JSON lacks, unless it is asked not to. Its dates are `Date` objects. */
function zodOptions(own: Fields): object {
  const override = ({ zodSchema, jsonSchema }: { zodSchema: { type?: string }; jsonSchema: Schema }): void => {
    if (zodSchema.type === "date" && own["date-time"])
      Object.assign(jsonSchema, { type: "string", format: "date-time" });
  };
  return { unrepresentable: "any", override };
}

function jsonSchemaOf(schema: Schema, own: Fields): Schema {
  const standard = schema["~standard"];
  if (!isObject(standard)) return schema;
  const { jsonSchema, vendor } = standard;
  if (!isObject(jsonSchema) || typeof jsonSchema.output !== "function") {
    return refuse("fromSchema", "a library's schema that offers Standard JSON Schema", vendor);
  }
  return jsonSchema.output({ target: "draft-2020-12", ...(vendor === "zod" && { libraryOptions: zodOptions(own) }) });
}

/**
 * The fields of an object's schema, as variables or as a record's fields. It takes a JSON Schema, or the schema of a
 * library that offers Standard JSON Schema, such as Zod. A description becomes the field's help.
 *
 * @param schema The schema of an object.
 * @param options Which types to use, and what to do with a field that has none.
 * @throws `INVALID_ARGUMENT`, listing each field that has no type here, unless the option `skip` is given.
 * @group Checking
 * @example
 * const variables = fromSchema({ type: "object", properties: { tags: { type: "array", items: { type: "string" } } } });
 * const checker = defineChecker({ variables });
 * checker.nameOf(checker.check("tags").type); // => "optional list of string"
 */
export function fromSchema<S extends object>(schema: S, options?: SchemaOptions): SchemaFields<S>;
export function fromSchema(schema: object, options: SchemaOptions = {}): Fields {
  if (!isObject(schema) && typeof schema !== "function") refuse("fromSchema", "a schema", schema);
  checkOptions("fromSchema", options, ["types", "skip"]);
  const { types: own = {}, skip } = options;
  for (const [name, type] of Object.entries(own)) checkDataType(`The option types, for ${name},`, type);
  if (skip !== undefined) checkFunction("The option skip", skip);
  const reader = new SchemaReader(jsonSchemaOf(schema as Schema, own), own);
  let root: Type | undefined;
  try {
    root = reader.read();
  } catch (error) {
    if (!(error instanceof Untyped)) throw error;
  }
  if (root?.kind !== "record")
    return fail("INVALID_ARGUMENT", "fromSchema needs the schema of an object with properties.");
  if (!skip && reader.skipped.length > 0) {
    const lines = reader.skipped.map(([path, reason]) => `\n  ${path}: ${reason}`).join("");
    fail("INVALID_ARGUMENT", `These fields have no type here. The option skip leaves them out.${lines}`);
  }
  for (const [path, reason] of reader.skipped) skip?.(path, reason);
  return Object.fromEntries(Array.from(root.fields().values(), ({ name, type }) => [name, type]));
}
