import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const entry = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const PACKAGES = ["core", "grammar", "contexts", "transforms", "checker", "formulas"];

// Each name is a promise for good: add to the list on purpose, and never take from it.
test("the exports, types too, are the listed ones", async () => {
  const program = ts.createProgram(
    PACKAGES.map((name) => entry(`${name}/src/index.ts`)),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const lines = PACKAGES.flatMap((name) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry(`${name}/src/index.ts`)));
    return checker
      .getExportsOfModule(module)
      .map((symbol) => `${name} ${symbol.name}\n`)
      .sort();
  });
  await expect(lines.join("")).toMatchFileSnapshot("exports.txt");
});

test("the root exports what the subpaths do", async () => {
  const parts = await Promise.all([
    import("espalier/core"),
    import("espalier/grammar"),
    import("espalier/contexts"),
    import("espalier/transforms"),
    import("espalier/checker"),
  ]);
  expect({ ...(await import("espalier")) }).toEqual(Object.assign({}, ...parts));
});
