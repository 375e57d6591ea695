import { test } from "vitest";
import { type Person, people } from "./people.js";
import { tableOf } from "./table.js";

test("a misspelt field or a wrong operand does not compile", () => {
  const adults = people.where((row) => row.age.ge(18).and(row.score.lt(row.getScore())));
  people.where((row) => row.address.city.startsWith("O").or(adults).and(row.name.longerThan(3)));
  // @ts-expect-error a misspelt field
  people.where((row) => row.agee.eq(3));
  // @ts-expect-error a misspelt nested field
  people.where((row) => row.address.cty.eq("Oslo"));
  // @ts-expect-error a string for a number
  people.where((row) => row.age.eq("3"));
  // @ts-expect-error fields of two kinds
  people.where((row) => row.age.eq(row.name));
  // @ts-expect-error an operator of another kind
  people.where((row) => row.age.longerThan(3));
  // @ts-expect-error a list of another kind
  people.where((row) => row.age.in(["3"]));
  // @ts-expect-error no filter
  people.where((row) => row.age.eq(3).and(true));
  // @ts-expect-error a boolean is no filter
  people.where(() => true);
});

test("a schema must fit its record type", () => {
  // @ts-expect-error a wrong kind
  tableOf<Person>()("people", { age: "string" });
  // @ts-expect-error a misspelt field
  tableOf<Person>()("people", { age: "number", nme: "string" });
  // @ts-expect-error a misspelt nested field
  tableOf<Person>()("people", { address: { city: "string", zip: "string" } });
});

test("a record may hold numbers and dates as a driver gives them, and column types are checked", () => {
  type Order = { id: string; total: bigint; mood: "sad" | "ok"; doc: { sent: string } };
  const orders = tableOf<Order>()("orders", { id: "number", total: "number", mood: "string", doc: { sent: "date" } });
  const told = orders.withColumns({ id: "bigint", mood: ["sad", "ok"] });
  told.where((row) => row.id.eq(5).and(row.doc.sent.lt(new Date())));
  // @ts-expect-error a misspelt column
  orders.withColumns({ idd: "bigint" });
  // @ts-expect-error a misspelt type
  orders.withColumns({ id: "bigin" });
});
