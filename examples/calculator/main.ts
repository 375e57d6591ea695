// npm start                                                 a tour of the library
// npm start -- calculator "(b - a) / b * 100" a=45 b=50     a formula's value

import { calculate, readFormula } from "./language.js";
import { tour } from "./tour.js";
import { readValues } from "./values.js";

export function main([text, ...assignments]: readonly string[]): void {
  if (text === undefined) tour();
  else console.log(calculate(readFormula(text), readValues(assignments)));
}
