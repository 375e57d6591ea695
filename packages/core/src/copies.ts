// A program can load the library twice: in two versions, or by both `import` and `require`. Each copy has classes of its
// own, so it would take the other's trees for plain values.

/** Marks this copy's nodes, domains and grammars. */
export const OURS: unique symbol = Symbol();

const hasAll = (value: object, ...keys: string[]): boolean => keys.every((key) => Object.hasOwn(value, key));

// These go by looks, which all versions share, and run none of a value's getters.

export const isForeignTree = (value: unknown): boolean =>
  typeof value === "object" &&
  value !== null &&
  "postInc" in (Object.getPrototypeOf(value) ?? {}) &&
  hasAll(value, "tag", "children", "domain") &&
  !(OURS in value);

export const isForeignGrammar = (value: unknown): boolean =>
  typeof value === "function" && "definition" in value && Object.isFrozen(value) && !(OURS in value);

const isForeignDomain = (value: object): boolean =>
  hasAll(value, "name", "parent", "grammar") && Object.isFrozen(value) && !(OURS in value);

/** What to add to the message that refuses a value. */
export const noteOnCopies = (value: unknown): string =>
  isForeignTree(value) || isForeignGrammar(value) || isForeignDomain(Object(value))
    ? " It is from another copy of Espalier, and two copies do not mix. Load one version, by import or by require."
    : "";
