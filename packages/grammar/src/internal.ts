// What the transforms package needs of this one. Users cannot import it.

export { passChildren } from "./elements/nodes.js";
export { checkedMatcher } from "./grammar.js";
export { admits, capturesIn, sameNodeParts } from "./matching/same-node.js";
export { now, Session, within } from "./matching/session.js";
export { BY_NAME, fromStep, isPrimitive, STEP, type Step, stepOf } from "./transform.js";
export type { MaySelect, Outcome, Selected } from "./types/transform.js";
