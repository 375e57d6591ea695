/**
 * The framework: trees, grammars, contexts, transforms and the checker.
 *
 * @module espalier
 */

export * from "@espalier/checker";
export * from "@espalier/contexts";
export * from "@espalier/core";
export * from "@espalier/grammar";
export * from "@espalier/transforms";
