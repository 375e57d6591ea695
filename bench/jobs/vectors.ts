import { sqrt, vector } from "../../examples/vectors/vectors.js";
import { race, seeded } from "../harness.js";

const LENGTH = 1_000_000;
const random = seeded(4);
const filled = (): Float64Array => Float64Array.from({ length: LENGTH }, random);
const [a, b, c] = [filled(), filled(), filled()];
const out = new Float64Array(LENGTH);

function temporary(x: Float64Array, y: Float64Array, operation: "+" | "*"): Float64Array {
  const result = new Float64Array(LENGTH);
  if (operation === "+") for (let i = 0; i < LENGTH; i++) result[i] = (x[i] as number) + (y[i] as number);
  else for (let i = 0; i < LENGTH; i++) result[i] = (x[i] as number) * (y[i] as number);
  return result;
}

function scaledRoots(x: Float64Array, factor: number): Float64Array {
  const [roots, scaled] = [new Float64Array(LENGTH), new Float64Array(LENGTH)];
  for (let i = 0; i < LENGTH; i++) roots[i] = Math.sqrt(x[i] as number);
  for (let i = 0; i < LENGTH; i++) scaled[i] = (roots[i] as number) * factor;
  return scaled;
}

race<number>({
  title: "out = a * b + sqrt(c) * k + a, on 1,000,000 elements, with the tree built each time",
  inputs: () => [1.5, 2.5],
  comparable: () => out.reduce((sum, value) => sum + value),
  contenders: {
    "by hand": (k) => {
      for (let i = 0; i < LENGTH; i++)
        out[i] = (a[i] as number) * (b[i] as number) + Math.sqrt(c[i] as number) * k + (a[i] as number);
    },
    vectors: (k) =>
      vector(out)
        .assign(
          vector(a)
            .mul(b)
            .add(sqrt(vector(c)).mul(k))
            .add(a),
        )
        .run(),
    temporaries: (k) => out.set(temporary(temporary(temporary(a, b, "*"), scaledRoots(c, k), "+"), a, "+")),
  },
  ratios: [
    ["vectors", "by hand", 2],
    ["temporaries", "by hand"],
  ],
});
