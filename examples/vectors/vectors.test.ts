import { lazyFunction } from "espalier";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { scalar, sqrt, vector } from "./vectors.js";

const of = (...values) => vector(Float64Array.from(values));

test("arithmetic is lazy, and element by element", () => {
  const a = of(9, 16);
  const e = scalar(1)
    .sub(sqrt(a).mul(Int8Array.of(2, -1)))
    .neg()
    .pow(2);
  expect([...e.toArray()]).toEqual([25, 25]);
  a.value[0] = 0;
  expect([...e.toArray()]).toEqual([1, 25]);
});

test("indexing computes one element", () => {
  const seen = [];
  const e = lazyFunction((x) => seen.push(x) && x * 2)(of(1, 2, 3).add(10));
  expect([e.element(1), seen]).toEqual([24, [12]]);
  for (const index of [3, -1, 0.5]) expect(() => e.element(index)).toThrow("the length is 3");
});

test("assignments and reductions", () => {
  const a = of(0, 0);
  const steps = [a.assign(of(1, 2)), a.addAssign(a), a.mulAssign(3), a.subAssign(of(2, 0)), a.divAssign(4)];
  for (const step of steps) step.run();
  expect([...a.value]).toEqual([1, 3]);
  expect([a.mul(a).sum(), a.neg().min(), a.max(), of().sum()]).toEqual([10, -3, 3, 0]);
});

test("lengths are checked before anything is written", () => {
  const a = of(1, 2);
  expect(() => a.assign(of(5, 5).add(of(1, 2, 3))).run()).toThrow("lengths differ: 2 and 3");
  expect([...a.value]).toEqual([1, 2]);
});

test("what is outside the language is refused", () => {
  expect(() => of(1).add("1")).toThrow("cannot build this plus");
  expect(() => of(1).add(1).assign(2)).toThrow("a typed array");
  expect(() => of(1).add(1).run()).toThrow("does not match");
  expect(() => scalar(1).sum()).toThrow("holds no vector");
});

test("a target that is also an operand gets the values that a temporary would give", () => {
  const a = of(1, 2, 3);
  a.assign(a.sub(scalar(2).mul(a))).run();
  expect([...a.value]).toEqual([-1, -2, -3]);
});

test("so does any view that overlaps the target", () => {
  const views = fc.tuple(fc.constantFrom(Int8Array, Int16Array, Int32Array), fc.nat(4));
  const property = fc.property(views, views, views, fc.constantFrom("assign", "addAssign"), (...given) => {
    const { buffer } = Uint8Array.from({ length: 32 }, (_, at) => at * 7);
    const [target, a, b] = given.slice(0, 3).map(([View, at]) => new View(buffer, at * View.BYTES_PER_ELEMENT, 4));
    const wanted = target.map((old, i) => (given[3] === "assign" ? 0 : old) + a[i] - b[i] * 2);
    vector(target)
      [given[3]](vector(a).sub(vector(b).mul(2)))
      .run();
    expect(target).toEqual(wanted);
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
});

test("an expression may be long and deep", () => {
  let [toLeft, toRight] = [of(0), of(0)];
  const one = of(1);
  for (let n = 0; n < 10_000; n++) [toLeft, toRight] = [toLeft.add(one), one.add(toRight)];
  expect([toLeft.sum(), toRight.sum()]).toEqual([10_000, 10_000]);
});

test("it works where generated code is forbidden", () => {
  const a = vector(Uint16Array.of(1, 2));
  vi.spyOn(globalThis, "Function").mockImplementation(
    class {
      constructor() {
        throw new EvalError("forbidden");
      }
    },
  );
  try {
    a.mulAssign(a.add(1)).run();
    expect([a.div(2).sum(), Function.mock.calls.length]).toEqual([4, 2]);
  } finally {
    vi.restoreAllMocks();
  }
});

test("so does a view through another handle to the same shared memory", () => {
  const property = fc.property(fc.nat(4), fc.nat(4), fc.constantFrom(Int16Array, Int32Array), (to, from, View) => {
    const buffer = new SharedArrayBuffer(32);
    new Uint8Array(buffer).set(Array.from({ length: 32 }, (_, at) => at * 7));
    const target = new Int32Array(buffer, to * 4, 4);
    const source = new View(structuredClone(buffer), from * 4, 4);
    const wanted = target.map((old, i) => old + source[i]);
    vector(target).addAssign(source).run();
    expect([...target]).toEqual([...wanted]);
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});
