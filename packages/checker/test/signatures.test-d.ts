import { fromSchema, overload, type RecordInput, type TypeValue, types } from "espalier";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const { number, string, boolean, list, optional, record } = types;
const big = types.named<bigint, bigint | string>("big", { is: (value) => typeof value === "bigint" });

test("an implementation's signature follows from its declaration", () => {
  overload({
    takes: [big, optional(string)],
    optional: [boolean],
    gives: number,
    run(...operands) {
      expectTypeOf(operands).toEqualTypeOf<[bigint, string | null, boolean?]>();
      return 1;
    },
  });
  overload({
    takes: [string],
    rest: [number],
    lazy: true,
    gives: string,
    run(first, others) {
      expectTypeOf(others).toEqualTypeOf<(() => number)[]>();
      return first();
    },
  });
  overload({
    takes: [types.function([big], number)],
    gives: number,
    run: (body) => body(1n),
    async runAsync(body) {
      expectTypeOf(body(1n)).toEqualTypeOf<number | Promise<number>>();
      return body(1n);
    },
  });
  overload({ takes: [], gives: number, async: true, run: async () => 1 });
  // @ts-expect-error it gives a string
  overload({ takes: [number], gives: number, run: String });
  // @ts-expect-error it is not declared async
  overload({ takes: [], gives: number, run: async () => 1 });
});

test("a value inside differs from its input", () => {
  const fields = { lines: list(record({ id: big })), note: optional(string) };
  expectTypeOf<TypeValue<typeof fields.lines>>().toEqualTypeOf<readonly { readonly id: bigint }[]>();
  expectTypeOf({ lines: [{ id: "1" }] }).toExtend<RecordInput<typeof fields>>();
  expectTypeOf({ lines: [{ id: 1 }] }).not.toExtend<RecordInput<typeof fields>>();
  expectTypeOf({ note: "" }).not.toExtend<RecordInput<typeof fields>>();
});

test("a library's schema gives the input's type", () => {
  const fields = fromSchema(z.object({ qty: z.number(), note: z.string().optional() }));
  expectTypeOf({ qty: 1 }).toExtend<RecordInput<typeof fields>>();
  expectTypeOf({ qty: "1" }).not.toExtend<RecordInput<typeof fields>>();
});
