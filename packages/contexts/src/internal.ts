// What the other packages need of this one. Users cannot import it.

export { Budget } from "./budget/budget.js";
export { PlannedContext } from "./context.js";
export { readingField } from "./field.js";
export type { Accept } from "./form.js";
export { frameOf } from "./frame.js";
export { deferring } from "./handlers/deferred.js";
export { planLambda } from "./javascript/lambdas.js";
export { planCell } from "./javascript/leaves.js";
export { planOperator } from "./javascript/operators.js";
export { planJavaScript } from "./javascript/planner.js";
export { type Outside, stepThrough } from "./linking/step-through.js";
export type { Mode } from "./mode.js";
export { alone, applying, constant, gathering, type Plan } from "./plan.js";
