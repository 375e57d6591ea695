// What kind of value something is, in whichever realm it was made. An iframe, `node:vm` and Jest each have a `Date`, a
// `Map` and an `Object` of their own, so `instanceof` and a comparison of prototypes miss their values.

type Class<T = unknown> = abstract new (...args: never) => T;

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === "object" && value !== null;

const kinds = /* @__PURE__ */ new WeakMap<object, unknown>();

/** What a prototype is known by in every realm: its name, for a class of the engine's, and otherwise itself. */
export function kindOf(prototype: object | null): unknown {
  if (!prototype) return prototype;
  if (!kinds.has(prototype)) {
    const maker = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
    const isMaker = typeof maker === "function" && maker.prototype === prototype;
    const name =
      isMaker && /^function (\w+)\(\) \{\s*\[native code\]/.exec(Function.prototype.toString.call(maker))?.[1];
    kinds.set(prototype, name || prototype);
  }
  return kinds.get(prototype);
}

/** Whether a value has this prototype, or its counterpart in another realm. */
export function hasPrototype(value: object, prototype: object | null): boolean {
  const own = Object.getPrototypeOf(value);
  return own === prototype || kindOf(own) === kindOf(prototype);
}

/** `instanceof`, across realms. */
export function isInstance<T>(value: unknown, Class: Class<T>): value is T {
  if (value instanceof Class) return true;
  if (Object(value) !== value || (value instanceof Object && Class instanceof Object)) return false;
  for (let link = value; link; link = Object.getPrototypeOf(link)) {
    if (hasPrototype(link as object, Class.prototype)) return true;
  }
  return false;
}

export const isPlainObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  isObject(value) && (hasPrototype(value, Object.prototype) || Object.getPrototypeOf(value) === null);

/** A subclass's instance is one too. To leave those out, ask `hasPrototype(value, Date.prototype)`. */
export const isDate = (value: unknown): value is Date => isInstance(value, Date);

export const isMap = (value: unknown): value is Map<unknown, unknown> => isInstance(value, Map);

export const isSet = (value: unknown): value is Set<unknown> => isInstance(value, Set);
