import { mapOf } from "./map-builder.js";

export function main(): void {
  const operators = mapOf.call("<", "less").call("<=", "less or equal").call(">", "greater");
  console.log(String(operators));
  console.log(operators.toMap());
}
