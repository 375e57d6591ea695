// npm start -- formulas                                       an invoice, and a formula with mistakes
// npm start -- formulas "round(net * (1 + 19%), 2)" net=80    a formula's value

import { defineFormulas } from "espalier/formulas";
import { showInvoice, showMistakes } from "./invoice.js";
import { readFields } from "./read-fields.js";
import { show } from "./show.js";

export function main([text, ...assignments]: readonly string[]): void {
  if (text === undefined) {
    showInvoice();
    showMistakes();
  } else {
    const { fields, record } = readFields(assignments);
    console.log(show(defineFormulas({ fields }).compile(text)(record)));
  }
}
