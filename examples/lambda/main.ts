import { _1, _2 } from "espalier";
import { Arity, lambda } from "./lambda.js";

export function main(): void {
  const numbers = [5, 2, 8, 1];
  const [double, isEven, descending] = [_1.mul(2), _1.mod(2).eq(0), _2.sub(_1)];
  console.log(`map(${double})`, numbers.map(lambda(double)));
  console.log(`filter(${isEven})`, numbers.filter(lambda(isEven)));
  console.log(`sort(${descending})`, numbers.toSorted(lambda(descending)));
  console.log(`The arity of ${descending} is ${Arity(descending)}`);
}
