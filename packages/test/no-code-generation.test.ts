import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const PROGRAM = `
  import * as E from "espalier";
  import { vector } from "../../examples/vectors/vectors.js";
  import { everyone, people } from "../../examples/filters/people.js";
  const outcome = (run) => { try { return run(); } catch (error) { return error.message; } };
  const sum = E.parse("x + 1");
  const safe = E.callableContext({ divides: E.eager((a, b) => (b === 0 ? 0 : a / b)) });
  console.log(JSON.stringify({
    generates: outcome(() => new Function("return true")()) === true,
    results: [
      E.compile(sum)({ x: 1 }),
      outcome(() => E.compile(sum)({})) === outcome(() => E.evaluate(sum, E.defaultContext, {})),
      E.compile(E.quote((a, b) => a / b), safe)(1, 0),
      outcome(() => E.compile(E.parse("x = 1"), E.sandboxContext())({})),
      E.print(E.edit(E.rewrite(E.fromJSON(JSON.stringify(E.expr\`y * 1 + 2\`)), [E.rule("$a * 1", "$a")]), (draft) => { draft.tag = "minus"; })),
      vector(Float64Array.of(1, 2)).mul(3).sum(),
      everyone.filter(people.predicate(people.parse("age > 18"))).length,
    ],
  }));`;

test("everything gives the same results where generated code is forbidden", () => {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const tsconfig = fileURLToPath(new URL("../../tsconfig.json", import.meta.url));
  const [{ text: input }] = buildSync({
    stdin: { contents: PROGRAM, resolveDir },
    tsconfig,
    bundle: true,
    write: false,
  }).outputFiles;
  const run = (...flags) => JSON.parse(execFileSync(process.execPath, flags, { input, encoding: "utf8" }));
  const results = [2, true, 0, "The sandbox does not write, so = is refused.", "y - 2", 9, 2];
  expect(run()).toEqual({ generates: true, results });
  expect(run("--disallow-code-generation-from-strings")).toEqual({ generates: false, results });
});
