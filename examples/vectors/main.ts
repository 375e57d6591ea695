import { sqrt, vector } from "./vectors.js";

export function main(): void {
  const x = vector(Float64Array.of(3, 5, 8));
  const y = vector(Float64Array.of(4, 12, 15));
  const distance = sqrt(x.mul(x).add(y.mul(y)));
  console.log("sqrt(x * x + y * y):", distance.toArray());
  console.log("Its element 1 alone:", distance.element(1));
  console.log("Its sum:", distance.sum());

  x.divAssign(distance).run();
  console.log("x after x /= distance:", x.value);

  const data = Float64Array.of(1, 2, 3, 4);
  vector(data.subarray(1)).addAssign(data.subarray(0, 3)).run();
  console.log("[1, 2, 3, 4] after adding each element to the next:", data);
}
