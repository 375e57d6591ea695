// What the transforms package needs of this one. Users cannot import it.

export { passChildren } from "./elements/nodes.js";
export { checkedMatcher } from "./grammar.js";
export { admits, capturesIn } from "./matching/same-node.js";
export { now, Session, within } from "./matching/session.js";
export * from "./transform.js";
export type { ShapeOf } from "./types/grammar.js";
export type * from "./types/transform.js";
