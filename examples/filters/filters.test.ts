import { equals, lit, parse, print, toJSON } from "espalier";
import { expect, test } from "vitest";
import { operator } from "./operators.js";
import { everyone, Person, people } from "./people.js";
import { tableOf } from "./table.js";

const names = (text) => everyone.filter(people.predicate(people.parse(text))).map(({ name }) => name);

test("the first case", () => {
  const filter = people.where((row) => row.active.eq(true).or(row.getScore().gt(0).and(row.score.lt(10))));
  const cases = [new Person("", true, 4), new Person("", true, 12), new Person("", false, 0)];
  expect(cases.map(people.predicate(filter))).toEqual([true, true, false]);
  expect(print(filter)).toBe("active === true || getScore() > 0 && score < 10");
});

test.each([
  ["score >= -5 && age !== null", (row) => row.score.ge(-5).and(row.age.ne(null))],
  ['!(address.city in ["Oslo", null])', (row) => row.address.city.in(["Oslo", null]).not()],
  ['joined < date("2024-01-31")', (row) => row.joined.lt(new Date("2024-01-31"))],
  ['name longerThan 2 || tags contains "beta"', (row) => row.name.longerThan(2).or(row.tags.contains("beta"))],
  ["score < age", (row) => row.score.lt(row.age)],
])("builders, text and stored JSON give one tree for %s", (text, build) => {
  const built = people.where(build);
  expect(print(built)).toBe(text);
  expect(equals(people.parse(text), built)).toBe(true);
  expect(equals(people.fromJSON(JSON.stringify(built)), built)).toBe(true);
});

test("conditions hold in memory", () => {
  expect(names("18 <= age && age < 50")).toEqual(["Ada"]);
  expect(names("!active")).toEqual(["Céline", "Dmitri"]);
  expect(names('tags === ["admin", "beta"]')).toEqual(["Céline"]);
  expect(names('joined == date("2021-03-01T01:00+01:00")')).toEqual(["Ada"]);
  expect(names("address.city === null")).toEqual(["Céline", "Dmitri"]);
  expect(names("name longerThan 3")).toEqual(["Céline", "Dmitri"]);
});

test.each([
  ["active && agee > 3", "active && agee > 3\n          ^^^^ found terminal(agee)"],
  [
    'age > "3"',
    'age > "3"\n      ^^^ found terminal("3"); people allows score, age, getScore(), a number or null here',
  ],
  ['address.zip === "1"', '        ^^^ found terminal("zip")'],
  ["age + 1 > 3", "^^^^^^^ found plus"],
  ["age = 3", "^^^^^^^ found assign"],
  ["name.constructor()", "^"],
  ["age", "^^^ found terminal(age)"],
  ['joined > date("2023-02-30")', "a date such as"],
  ['joined > date("2023-02-01T10:00")', "a date such as"],
])("the text %s is refused, with its place", (text, message) => {
  expect(() => people.parse(text)).toThrow(message);
});

test("stored data is checked as text is", () => {
  expect(() => people.fromJSON(toJSON(parse("password === 1")))).toThrow("found terminal(password)");
});

test("a lambda that uses === gets an error that names .eq", () => {
  expect(() => people.where((row) => row.age === 3)).toThrow("Use .eq");
  expect(() => people.where((row) => row.age < 3)).toThrow(".lt");
});

test("a builder refuses what is no filter", () => {
  expect(() => people.where((row) => row.age.gt(1).and(5))).toThrow("cannot build this logicalAnd");
  expect(() => people.where((row) => row.joined.eq(new Date(Number.NaN)))).toThrow("a date such as");
  expect(() => people.predicate(lit(true))).toThrow("does not match");
});

test("what has no SQL form is refused by name", () => {
  expect(() => people.select(people.parse("getScore() > 0"))).toThrow("The method getScore() has no SQL form");
  expect(() => people.select(people.parse('name === "\\0"'))).toThrow('The string "\\u0000" has no SQL form');
  const divides = operator({ left: "number", right: "number", test: (a, b) => b % a === 0 });
  const table = tableOf()("t", { n: "number" }, { goesInto: divides });
  const filter = table.parse("n goesInto 6");
  expect([{ n: 3 }, { n: 4 }, {}].map(table.predicate(filter))).toEqual([true, false, false]);
  expect(() => table.select(filter)).toThrow("The operator goesInto has no SQL form");
});
