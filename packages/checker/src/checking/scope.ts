import { checkDataType, type Field, type Fields, keyOf, type Type } from "../typing/type.js";

export type ExtraVariables = Fields | ReadonlyMap<string, Type>;

/** The variables in sight: lambdas' parameters, then those of this one check, then the language's. */
export class Scope {
  readonly #parameters = new Map<string, Field[]>();

  constructor(
    private readonly declared: ReadonlyMap<string, Field>,
    private readonly extra: ExtraVariables = {},
  ) {}

  enter(parameters: readonly Field[]): void {
    for (const parameter of parameters) {
      const key = keyOf(parameter.name);
      const shadowed = this.#parameters.get(key);
      if (shadowed) shadowed.push(parameter);
      else this.#parameters.set(key, [parameter]);
    }
  }

  leave(parameters: readonly Field[]): void {
    for (const { name } of parameters) this.#parameters.get(keyOf(name))?.pop();
  }

  parameter(name: string): Field | undefined {
    return this.#parameters.get(keyOf(name))?.at(-1);
  }

  variable(written: string): Field | undefined {
    // The extra variables are never listed or copied here, since thousands of checks may share them.
    for (const name of [written, keyOf(written), written.normalize("NFD")]) {
      const type = this.#extraType(name);
      if (type === undefined) continue;
      checkDataType(`The variable ${name}`, type);
      return { name, type };
    }
    return this.declared.get(keyOf(written));
  }

  #extraType(name: string): unknown {
    const { extra } = this;
    return extra instanceof Map ? extra.get(name) : Object.hasOwn(extra, name) ? (extra as Fields)[name] : undefined;
  }

  /** All that are in sight, the innermost first. */
  all(): Field[] {
    const { extra } = this;
    const parameters = [...this.#parameters.values()].flatMap((shadowed) => shadowed.slice(-1));
    const entries: [string, Type][] = extra instanceof Map ? [...extra] : Object.entries(extra);
    const nearer = [...parameters.reverse(), ...entries.map(([name, type]) => ({ name, type }))];
    const found = new Map<string, Field>();
    for (const field of nearer) if (!found.has(keyOf(field.name))) found.set(keyOf(field.name), field);
    for (const [key, field] of this.declared) if (!found.has(key)) found.set(key, field);
    return [...found.values()];
  }
}
