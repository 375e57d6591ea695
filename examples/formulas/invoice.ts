import { defineFormulas, FormulaError, types } from "espalier/formulas";
import { show } from "./show.js";

const line = types.record({ "Unit Price": types.decimal, qty: types.number });

const invoices = defineFormulas({
  fields: { country: types.text, issued: types.date, discount: types.optional(types.decimal), lines: types.list(line) },
});

/** As a customer would type them, in any order. */
const COMPUTED = {
  net: "round(goods * (1 - (discount ?? 0)), 2)",
  goods: "sum(lines, l => l.{Unit Price} * l.qty)",
  vat: 'round(net * if(country in ["DE", "CY"], 19%, 20%), 2)',
  total: "net + vat",
  due: "addMonths(issued, 1)",
  note: '"Please pay " & total & " by " & due',
};

export function showInvoice(): void {
  const results = invoices.compileAll(COMPUTED)({
    country: "DE",
    issued: "2025-01-31",
    discount: "0.1",
    lines: [
      { "Unit Price": "19.99", qty: 5 },
      { "Unit Price": "4.545", qty: 2 },
    ],
  });
  console.log("An invoice's computed fields");
  for (const [name, text] of Object.entries(COMPUTED)) console.log(`  ${name.padEnd(5)} = ${text}`);
  console.log();
  for (const [name, result] of Object.entries(results)) console.log(`  ${name.padEnd(5)}   ${show(result)}`);
}

export function showMistakes(): void {
  console.log("\nA formula with three mistakes");
  try {
    defineFormulas({ fields: { "Unit Price": types.decimal, qty: types.number } }).compile(
      "{Unit Prise} * qtty + round()",
    );
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    console.log(error.message.replace(/^/gm, "  "));
  }
}
