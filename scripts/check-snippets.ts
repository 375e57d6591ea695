// Type-checks and runs the code in the manual, and compares the results that it shows.
//
//   npm run check:snippets [-- FILE...]
//
// With no FILE it reads README.md, docs/*.md, examples/*/README.md and the doc comments of packages/ and examples/.
//
// Blocks
// - Each `ts` block of a page, and each `@example` of a doc comment, is a module. It is checked with tsconfig.json,
//   as it is printed, and then run. It may use `await`.
// - A block of a page shows its imports; a relative path starts at the page's folder. It also sees what earlier blocks
//   of that page imported or declared, and may declare those names again. It cannot assign to their variables.
// - An `@example` has no imports, and sees all of the library's exports.
//
// Results stand after an expression statement, on its line or on the next. `console.log(x)` counts as `x`.
//
//   sum(1, 2); // => 3              Deeply equal to this JavaScript expression, which may go on in comment lines
//                                   that are indented further. It may also follow `const name = …;`.
//   displayExpr(e);                 This text, as `String` gives it, less its last newline.
//   // | first line
//   // | second line
//   parse("+"); // throws CODE      An error with this code, or of this class. `// |` lines after it are its whole
//                                   message. `// throws CODE: words` asks that the message contain the words.
//   // @ts-expect-error reason      The next line must not compile. It still runs, so it may need `// throws`.
//
// Nothing opts out. These all fail: a result that follows no statement or is never reached, a result in another
// notation (`// ->`), a comment that turns the checker off, and a fence with no language or with one not listed in
// snippets/extract.ts.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { filesUnder, root } from "./files.js";
import { blocksIn } from "./snippets/extract.js";
import { Faults } from "./snippets/faults.js";
import { toModules } from "./snippets/modules.js";
import { pages } from "./snippets/pages.js";
import { run } from "./snippets/run.js";
import { typeCheck } from "./snippets/type-check.js";

const sources = ["packages", "examples"].flatMap((folder) => filesUnder(folder, /(?<!\.test|\.test-d)\.ts$/));
const named = process.argv.slice(2).map((file) => relative(root, resolve(file)).replaceAll(sep, "/"));
const files = named.length > 0 ? named : [...pages(), ...sources];

// A folder of its own lets several checks run at once.
mkdirSync(join(root, ".generated"), { recursive: true });
const folder = mkdtempSync(join(root, ".generated", "snippets-"));
const faults = new Faults();
try {
  mkdirSync(join(folder, "examples"));
  symlinkSync(join(root, "examples/node_modules"), join(folder, "examples/node_modules"), "junction");
  const modules = files.flatMap((file) =>
    toModules(blocksIn(file, readFileSync(resolve(root, file), "utf8"), faults), folder),
  );
  typeCheck(modules, faults);
  const compared = await run(modules, faults);
  console.log(faults.report() || `${modules.length} blocks compile and run, and their ${compared} results are right.`);
} finally {
  rmSync(folder, { recursive: true });
}
process.exitCode = faults.report() ? 1 : 0;
