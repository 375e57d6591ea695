// What a builder call costs the type checker: the instantiations that a longer chain adds, for each call.

import { fileURLToPath } from "node:url";
import ts from "typescript";
import { report } from "../harness.js";

const file = fileURLToPath(new URL("../../dist/checked.ts", import.meta.url));
const LANGUAGE = `
  import { defineDomain, divides, lit, minus, multiplies, negate, or_, plus, rec, terminal } from "./index.js";
  const grammar = rec((self) =>
    or_(terminal(Number), plus(self, self), minus(self, self), multiplies(self, self), divides(self, self), negate(self)));
  const Calc = defineDomain({ name: "Calc", grammar });`;

function instantiations(start: string, calls: number): number {
  // Each operand is a new literal, so that no call repeats an earlier one's types.
  const chain = Array.from({ length: calls }, (_, at) => `.${["add", "sub", "mul", "div"][at % 4]}(${at})`).join("");
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? `${LANGUAGE} ${start}${chain};` : readFile(name));
  const program = ts.createProgram([file], options, host);
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, "\n"));
  return program.getInstantiationCount();
}

const perCall = (start: string, from: number, to: number): number =>
  (instantiations(start, to) - instantiations(start, from)) / (to - from);

// The targets are what the first release costs.
console.log(`\ninstantiations for a builder call, in TypeScript ${ts.version}`);
report("in the default domain", perCall("lit(1)", 4, 104), 297);
report("in a domain with a grammar, calls 5 to 24", perCall("lit(1, Calc)", 4, 24), 787);
report("in a domain with a grammar, calls 101 to 200", perCall("lit(1, Calc)", 100, 200), 787);
