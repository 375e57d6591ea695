// How long a new process takes to import the package by its name, dependencies included.

import { execFileSync } from "node:child_process";
import { report } from "../harness.js";

const ROUNDS = 15;

function millisecondsToImport(specifier: string, folder: string): number {
  const program = `const start = performance.now(); await import("${specifier}"); console.log(performance.now() - start);`;
  const cwd = new URL(folder, import.meta.url);
  return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", program], { cwd, encoding: "utf8" }));
}

let ours = Infinity;
let theirs = Infinity;
for (let round = 0; round < ROUNDS; round++) {
  ours = Math.min(ours, millisecondsToImport("espalier", "../.."));
  theirs = Math.min(theirs, millisecondsToImport("@marcbachmann/cel-js", ".."));
}

console.log("\nimporting, in a new process");
report("espalier / @marcbachmann/cel-js", ours / theirs, 1, `${ours.toFixed(1)} ms / ${theirs.toFixed(1)} ms`);
