import { expect, test } from "vitest";
import { future } from "./futures.js";

const now = (value) => future(Promise.resolve(value));
const never = future(new Promise(() => {}));

test("and gives all results, flat, however it is grouped", async () => {
  expect(
    await now(1)
      .and(now(2).and(now(3)))
      .and(now(4))
      .results(),
  ).toEqual([1, 2, 3, 4]);
});

test("a result that is an array stays one result", async () => {
  expect(await now([1, 2]).and(now(3)).results()).toEqual([[1, 2], 3]);
});

test("or gives the first group to finish", async () => {
  expect(
    await never
      .or(now(1).and(now(2)))
      .and(now(3))
      .results(),
  ).toEqual([1, 2, 3]);
});

test("a rejection passes through", async () => {
  await expect(
    now(1)
      .and(Promise.reject(new Error("down")))
      .results(),
  ).rejects.toThrow("down");
});

test("nothing else can be built", () => {
  expect(() => now(1).add(now(2))).toThrow("The domain Futures cannot build this plus.");
  expect(() => now(1).and(2)).toThrow("found terminal(2)");
});
