// npm start -- filters ['age >= 18 && tags contains "admin"']

import { PGlite } from "@electric-sql/pglite";
import { displayExpr, equals } from "espalier";
import { everyone, people } from "./people.js";

function showFirstCase(): void {
  const built = people.where((row) => row.active.eq(true).or(row.getScore().gt(0).and(row.score.lt(10))));
  console.log(`${built}\n${displayExpr(built)}`);
  const passes = people.predicate(built);
  for (const person of everyone) console.log(`  active ${person.active}, score ${person.score}: ${passes(person)}`);
  console.log("The same tree from text:", equals(built, people.parse(String(built))));
  console.log("The same tree from JSON:", equals(built, people.fromJSON(JSON.stringify(built))), "\n");
}

async function openDatabase(): Promise<PGlite> {
  const db = await PGlite.create();
  await db.exec(
    "CREATE TABLE people (name text, active boolean, score int, age int, tags text[], joined timestamptz, address jsonb)",
  );
  await db.query("INSERT INTO people SELECT * FROM jsonb_populate_recordset(NULL::people, $1)", [everyone]);
  return db;
}

export async function main([text]: readonly string[]): Promise<void> {
  if (text === undefined) showFirstCase();
  const filter = people.parse(text ?? '!(age < 18) && (tags contains "admin" || address.city startsWith "O")');
  const names = (rows: readonly { name: string }[]): string => rows.map(({ name }) => name).join(", ") || "nobody";
  console.log(`${filter}\nIn memory:     ${names(everyone.filter(people.predicate(filter)))}`);

  const query = people.select(filter);
  const db = await openDatabase();
  try {
    const { rows } = await db.query<{ name: string }>(query.text, query.values);
    console.log(`In PostgreSQL: ${names(rows)}\n`, query);
  } finally {
    await db.close();
  }
}
