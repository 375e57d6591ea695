import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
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
  import { _1, defaultContext, evaluate, matches, or_, Placeholder, plus, rec, terminal } from "espalier";
  const Sum = rec((self) => or_(terminal(Number), terminal(Placeholder), plus(self, self)));
  const e = _1.add(2);
  console.log(matches(e, Sum), evaluate(e, defaultContext, 1));`;

const BUILT = "./dist/index.js";
/** The built package is one file, so its parts are weighed in the source. */
const SOURCE = "./packages/index.ts";

async function gzippedKilobytes(program: string, library: string, without = /^$/): Promise<number> {
  const resolveDir = fileURLToPath(new URL("../..", import.meta.url));
  const contents = program.replace('"espalier"', `"${library}"`);
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    plugins: [
      {
        name: "without",
        setup: (bundler) => bundler.onResolve({ filter: without }, () => ({ external: true, sideEffects: false })),
      },
    ],
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length / 1000;
}

/** What the program does not call, but a bundler must keep: any node or grammar can reach it. */
const REACHABLE = {
  "a failed match's explanation": /match-error|explanation|show-grammar/,
  "JSON.stringify(e)": /to-json/,
  "String(e)": /writing\//,
  "ts-pattern, for terminal": /^ts-pattern/,
};

console.log("\nkB for a bundle, minified and gzipped");
report("a program that builds, matches and evaluates", await gzippedKilobytes(PROGRAM, BUILT), 17);
let size = await gzippedKilobytes(PROGRAM, SOURCE);
const dropped: string[] = [];
for (const [part, { source }] of Object.entries(REACHABLE)) {
  dropped.push(source);
  const rest = await gzippedKilobytes(PROGRAM, SOURCE, new RegExp(dropped.join("|")));
  report(`  of which ${part}`, size - rest);
  size = rest;
}
report("  and all else", size);
report("the whole library, with ts-pattern and immer", await gzippedKilobytes('export * from "espalier";', BUILT));

const FORMULAS = `
  import { defineFormulas, types } from "espalier";
  console.log(defineFormulas({ fields: { qty: types.number } }).compile("qty * 2")({ qty: 1 }));`;
report("a program that uses formulas, with decimal.js", await gzippedKilobytes(FORMULAS, "./dist/formulas.js"));
