import { _1, defaultContext, evaluate, lit, print } from "espalier";

export function main(): void {
  // Builders make a tree. Nothing is computed until a context gives it a meaning.
  const greeting = lit("Hello, ").add(_1).add("!");
  console.log(print(greeting));
  console.log(evaluate(greeting, defaultContext, "world"));
}
