// A typed language of one's own, and formulas. These are exported too, so that declarations must name their types.

import { EspalierError } from "espalier";
import { defineChecker, overload, types } from "espalier/checker";
import { defineFormulas, types as fieldTypes, fromSchema } from "espalier/formulas";

export const times = overload({ takes: [types.number, types.number], gives: types.number, run: (a, b) => a * b });
export const variables = {
  price: types.number,
  tags: types.list(types.record({ name: types.optional(types.string) })),
};
export const checker = defineChecker({ variables, operators: { multiplies: times } });

export const fields = { price: fieldTypes.decimal, qty: fieldTypes.number, due: fieldTypes.optional(fieldTypes.date) };
export const formulas = defineFormulas({ fields });
export const total = formulas.compile("round(price * qty, 2)");
export const described = defineFormulas({
  fields: fromSchema({ type: "object", properties: { n: { type: "number" } } }),
});

function isOurError(): boolean {
  try {
    formulas.compile("qtty");
    return false;
  } catch (error) {
    return error instanceof EspalierError;
  }
}

const found = [
  checker.check("price * 2").problems.length,
  checker.check("price * tags").problems.length,
  total({ price: "1.005", qty: 3 }),
  described.check("n + 1").problems.length,
  isOurError(),
].join();
if (found !== "0,1,3.02,0,true") throw new Error(`The checker and formulas gave ${found}.`);
