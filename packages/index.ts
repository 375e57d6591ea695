export * from "@espalier/checker";
export * from "@espalier/contexts";
export * from "@espalier/core";
export * from "@espalier/grammar";
export * from "@espalier/transforms";
