import type { Decimal } from "decimal.js";
import { defineFormulas, type Formulas, fromSchema, types } from "espalier/formulas";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const formulas = defineFormulas({
  fields: { price: types.decimal, qty: types.number, note: types.optional(types.text) },
  functions: {
    rate: {
      takes: [types.text, types.decimal],
      gives: types.number,
      async: true,
      run: async (code, amount) => code.length + amount.toNumber(),
    },
    sqrt: null,
  },
});

test("the record's type follows from the fields", () => {
  const total = formulas.compile("price * qty");
  total({ price: "1.5", qty: 2 });
  total(new Map());
  // @ts-expect-error A string is no number.
  total({ price: 1, qty: "2" });
  // @ts-expect-error The price is missing.
  total({ qty: 2 });
  const fromZod = defineFormulas({ fields: fromSchema(z.object({ qty: z.number() })) }).compile("qty");
  // @ts-expect-error A string is no number.
  fromZod({ qty: "2" });
  expectTypeOf(formulas).toExtend<Formulas>();
});

test("the result's type follows from gives", () => {
  expectTypeOf(formulas.compile("qty")).returns.toBeUnknown();
  expectTypeOf(formulas.compile("qty > 1", { gives: types.boolean })).returns.toBeBoolean();
  expectTypeOf(formulas.compileAsync("qty", { gives: types.decimal })).returns.toEqualTypeOf<Promise<Decimal>>();
  expectTypeOf(formulas.compileAll({ net: "qty" })).returns.toEqualTypeOf<{ net: unknown }>();
});

test("a function's parameters follow from takes", () => {
  defineFormulas({
    functions: {
      f: {
        takes: [types.date, types.optional(types.number)],
        gives: types.text,
        run: (...given) => expectTypeOf(given).toEqualTypeOf<[string, number | null]>(),
      },
    },
  });
  // @ts-expect-error It takes text.
  defineFormulas({ functions: { f: { takes: [types.text], gives: types.number, run: (n: number) => n } } });
});
