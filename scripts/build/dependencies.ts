// The root's ES module takes in the parts of its dependencies that it uses, which saves finding and loading their files.
// It also settles `process.env`, which immer reads as it loads: Deno asks permission for that, and a browser has none.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import type { Plugin } from "rollup";
import { root } from "../files.js";
import { dist } from "./entry-points.js";
import { standIn } from "./plugins.js";

export function takenIn(dependency: string, names: readonly string[]): Plugin {
  const { outputFiles } = buildSync({
    stdin: { contents: `import { ${names} } from "${dependency}"; parts = [${names}];`, resolveDir: root },
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    define: { "process.env.NODE_ENV": '"development"' },
    write: false,
  });
  // As one pure value, all of it leaves the bundle of a program that uses none of these names.
  return standIn(
    dependency,
    `const taken = /* @__PURE__ */ (() => {
      let parts;
      ${outputFiles[0]?.text}
      return parts;
    })();
    ${names.map((name, at) => `export const ${name} = /* @__PURE__ */ (() => taken[${at}])();`).join("\n")}`,
  );
}

/** The licences of what was taken in. They have a file of their own, so that users' bundles do not repeat them. */
export function writeLicences(dependencies: readonly string[]): void {
  const licenceOf = (name: string): string =>
    readFileSync(new URL("LICENSE", import.meta.resolve(`${name}/package.json`)), "utf8");
  const texts = dependencies.map((name) => `index.js includes parts of ${name}.\n\n${licenceOf(name)}`);
  writeFileSync(join(dist, "LICENSES.txt"), texts.join("\n"));
}
