import { lit } from "espalier";
import { expect, test } from "vitest";
import { blue, channelsOf, green, red } from "./colours.js";

test("each channel is listed once, in order", () => {
  expect(channelsOf(blue.add(red).sub(blue))).toEqual(["red", "blue"]);
  expect(channelsOf(green.gt(0.5).ifElse(blue, red.neg()))).toEqual(["red", "green", "blue"]);
});

test("a constant and a product with zero need none", () => {
  expect(channelsOf(lit("red"))).toEqual([]);
  expect(channelsOf(red.add(green).mul(0).add(blue))).toEqual(["blue"]);
});
