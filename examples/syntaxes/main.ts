import { parse, print } from "espalier";
import { English, German } from "./spreadsheet.js";
import { Where } from "./where.js";

export function main([formula = '=IF(A1>=10, "high", SUM(A1:B3)*1.5%)']: readonly string[]): void {
  const condition = 'age >= 18 && !(name === "O\'Hara" || Rank > 3)';
  console.log(`JavaScript: ${condition}`);
  console.log(`SQL:        ${print(parse(condition), { syntax: Where })}`);
  const tree = parse(formula, { domain: English });
  console.log(`English:    ${print(tree)}`);
  console.log(`German:     ${print(tree, { syntax: German })}`);
}
