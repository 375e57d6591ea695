import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { defineDomain, type Expr, lit } from "espalier";
import { report } from "../harness.js";
import { Arithmetic } from "../trees.js";

function heapUsed(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

function bytesPerNode(first: Expr, nodes: number): number {
  const before = heapUsed();
  let sum = first;
  for (let at = 0; at < nodes / 2; at++) sum = sum.add(at);
  const bytes = heapUsed() - before;
  return sum.children.length === 2 ? bytes / nodes : Number.NaN;
}

console.log("\nbytes for a built node");
const Sums = defineDomain({ name: "Sums", grammar: Arithmetic });
report("in a chain of 10,000", bytesPerNode(lit(0), 10_000), 200);
report("in a chain of 100,000", bytesPerNode(lit(0), 100_000), 200);
report("in a chain of 100,000, in a domain with a grammar", bytesPerNode(lit(0, Sums), 100_000), 200);

const PROGRAM = `
  import { _1, defaultContext, evaluate, matches, or_, Placeholder, plus, rec, terminal } from "./index.js";
  const Sum = rec((self) => or_(terminal(Number), terminal(Placeholder), plus(self, self)));
  const e = _1.add(2);
  console.log(matches(e, Sum), evaluate(e, defaultContext, 1));`;

function gzippedKilobytes(contents: string): number {
  const resolveDir = fileURLToPath(new URL("../../dist", import.meta.url));
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length / 1000;
}

console.log("\nkB for a bundle, minified and gzipped");
report("a program that builds, matches and evaluates", gzippedKilobytes(PROGRAM), 10);
report("the whole library, with ts-pattern and immer", gzippedKilobytes('export * from "./index.js";'));
