// A table to try filters on.

import { operator } from "./operators.js";
import { tableOf } from "./table.js";

export class Person {
  constructor(
    readonly name: string,
    readonly active: boolean,
    readonly score: number,
    readonly age: number | null = null,
    readonly tags: readonly string[] = [],
    readonly joined: Date | null = null,
    readonly address: { readonly city?: string } | null = null,
  ) {}

  getScore(): number {
    return this.score;
  }
}

export const people = tableOf<Person>()(
  "people",
  {
    name: "string",
    active: "boolean",
    score: "number",
    age: "number",
    tags: "string[]",
    joined: "date",
    address: { city: "string" },
    getScore: "() => number",
  },
  {
    longerThan: operator({
      left: "string",
      right: "number",
      test: (text, length) => [...text].length > length,
      sql: (text, length) => `char_length(${text}) > ${length}`,
    }),
  },
);

export const everyone: readonly Person[] = [
  new Person("Ada", true, 4, 36, ["admin"], new Date("2021-03-01"), { city: "London" }),
  new Person("Bo", true, 12, 10, [], new Date("2024-06-15"), { city: "Oslo" }),
  new Person("Céline", false, 0, null, ["admin", "beta"], null, {}),
  new Person("Dmitri", false, 7, 52, ["beta"], new Date("2019-11-30")),
];
