// A recipe sees immer's drafts through a thin view, which mends what immer does that an edit cannot have. Its
// plugins are global, so an application decides which are on, and the library must work with any of them.

import { isMap, isObject, isSet } from "@espalier/core/internal";
import { isDraft } from "immer";
import { isMirror } from "./draft.js";

const views = /* @__PURE__ */ new WeakMap<object, object>();
const drafts = /* @__PURE__ */ new WeakMap<object, object>();

const isCollection = (value: unknown): boolean => isMap(value) || isSet(value);

const traps: ProxyHandler<Record<PropertyKey, unknown>> = {
  get(draft, key) {
    const own = Reflect.getOwnPropertyDescriptor(draft, key);
    // The plugin for array methods gives out items that are no drafts, so changes to them would be lost.
    if (!own && Array.isArray(draft) && key in Array.prototype) return Reflect.get(Object.getPrototypeOf(draft), key);
    if (!isCollection(own?.value)) return viewOf(draft[key]);
    if (isMirror(draft)) return own?.value;
    try {
      return draft[key];
    } catch {
      // Without the plugin for them, immer refuses even to read a Map or a Set.
      return own?.value;
    }
  },
  set(draft, key, value) {
    // immer takes one zero for the other, and would see no change.
    if (value === 0 && Object.is(Reflect.getOwnPropertyDescriptor(draft, key)?.value, -value) && key !== "length") {
      draft[key] = undefined;
    }
    return Reflect.set(draft, key, unwrapped(value));
  },
};

/** The view of a draft. Any other value is its own. */
export function viewOf(value: unknown): unknown {
  if (!isObject(value) || !isDraft(value) || drafts.has(value)) return value;
  const view = views.get(value) ?? new Proxy(value, traps);
  views.set(value, view);
  drafts.set(view, value);
  return view;
}

export const unwrapped = (value: unknown): unknown => (isObject(value) && drafts.get(value)) || value;
