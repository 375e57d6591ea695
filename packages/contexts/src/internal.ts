// What the transforms package needs of this one. Users cannot import it.

export { toEvaluator } from "./evaluator.js";
export { planJavaScript } from "./javascript/planner.js";
export { stepThrough } from "./linking/stepwise.js";
