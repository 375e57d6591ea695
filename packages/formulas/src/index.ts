/**
 * A ready language for the formulas that a product's customers type.
 *
 * @module espalier/formulas
 */

export { defineFormulas } from "./define-formulas.js";
export { FormulaError, type FormulaProblem, FormulaSetError } from "./formula-error.js";
export type { FormulaCheck, Formulas } from "./formulas.js";
export { fromSchema } from "./from-schema.js";
export type { FormulaFunction, FormulasOptions } from "./options.js";
export { types } from "./types.js";
