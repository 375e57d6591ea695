// Runs CEL's conformance suite: `npx tsx examples/cel/conformance/run.ts CHECKOUT [FILE…]`, where CHECKOUT is a
// checkout of google/cel-spec. By default it runs the files for the language itself, without its extensions.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect, isDeepStrictEqual } from "node:util";
import { EvaluationError, print } from "espalier";
import { type CelOptions, compileCel, parseCel } from "../cel.js";
import { type Case, needsMessage, readCase } from "./cases.js";
import { readTextproto } from "./textproto.js";

const FILES = `basic comparisons conversions fields fp_math integer_math lists logic macros parse plumbing string
  timestamps`.split(/\s+/);

/** An expected error must come from running. A text that is refused fails its case. */
function faultIn(test: Case, text: () => string, options: CelOptions): string | undefined {
  try {
    const found = compileCel(text(), options)(test.bindings);
    return "expected" in test && isDeepStrictEqual(found, test.expected) ? undefined : `gave ${inspect(found)}`;
  } catch (error) {
    return error instanceof EvaluationError && !("expected" in test) ? undefined : `threw ${error}`;
  }
}

function faultsIn(test: Case): string[] {
  const { text, variables, isChecked } = test;
  const ways: [name: string, text: () => string, options: CelOptions][] = [
    ["with generated code", () => text, {}],
    ["without generated code", () => text, { codegen: false }],
    ["printed and read again", () => print(parseCel(text)), {}],
  ];
  if (isChecked) {
    ways.push(["checked", () => text, { variables }]);
    ways.push(["checked, without generated code", () => text, { variables, codegen: false }]);
  }
  return ways.flatMap(([name, ...way]) => {
    const fault = faultIn(test, ...way);
    return fault ? `${name}, it ${fault}` : [];
  });
}

const [checkout = "", ...chosen] = process.argv.slice(2);
const paths = (chosen.length > 0 ? chosen : FILES).map((file) =>
  join(checkout, `tests/simple/testdata/${file}.textproto`),
);
const missing = paths.find((path) => !existsSync(path));
if (missing) {
  console.error(`There is no file ${missing}. Give the path of a checkout of google/cel-spec.`);
  process.exit(2);
}

const counts = { passed: 0, checked: 0, failed: 0, skipped: 0 };
for (const file of paths.map((path) => readTextproto(readFileSync(path, "utf8")))) {
  for (const message of file.messages("section").flatMap((section) => section.messages("test"))) {
    if (needsMessage(message)) {
      counts.skipped++;
      continue;
    }
    const test = readCase(message);
    const faults = faultsIn(test);
    counts[faults.length > 0 ? "failed" : "passed"]++;
    if (faults.length > 0)
      console.log([`${file.text("name")}/${message.text("name")}: ${test.text}`, ...faults].join("\n  "));
    else if (test.isChecked) counts.checked++;
  }
}
console.log(`${counts.passed} cases pass, ${counts.checked} of them with the checker too. ${counts.failed} fail.`);
console.log(`${counts.skipped} need a protocol buffer message, and were skipped.`);
process.exitCode = counts.failed > 0 ? 1 : 0;
