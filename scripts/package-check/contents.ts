// What the installed package holds: maps that lead somewhere, examples that can be copied, and code that loads fast.

import { deepStrictEqual, ok } from "node:assert";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { entryPoints } from "../build/entry-points.js";
import { root } from "../files.js";
import { compiler, node, workingTree } from "./shell.js";

const installedIn = (project: string): string => join(project, "node_modules/espalier");

export function checkMaps(project: string): void {
  const dist = join(installedIn(project), "dist");
  const files = readdirSync(dist, { recursive: true, encoding: "utf8" });
  const wanted = ["index.js.map", "index.cjs.map", join("core/src/types/expr.d.ts.map")];
  for (const map of wanted) ok(files.includes(map), `${map} is missing.`);
  for (const map of files.filter((file) => file.endsWith(".map"))) {
    for (const source of JSON.parse(readFileSync(join(dist, map), "utf8")).sources) {
      ok(existsSync(join(dist, dirname(map), source)), `${map} leads to ${source}, which does not ship.`);
    }
  }
  node(project, "--enable-source-maps", "mapped-stack.mjs");
}

export function checkExamples(project: string): void {
  const examples = join(installedIn(project), "examples");
  const isCode = (file: string): boolean => /^examples\/[\w-]+\/[\w-]+\.ts$/.test(file) && existsSync(join(root, file));
  const missing = workingTree().filter((file) => isCode(file) && !existsSync(join(installedIn(project), file)));
  deepStrictEqual(missing, []);

  const copy = join(project, "copied");
  for (const name of ["calculator", "futures", "lambda", "map-builder", "regex"]) {
    cpSync(join(examples, name), join(copy, name), { recursive: true });
  }
  const compilerOptions = { module: "NodeNext", strict: true, declaration: true, types: ["node"], skipLibCheck: true };
  writeFileSync(join(copy, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(join(copy, "package.json"), JSON.stringify({ type: "module" }));
  node(copy, compiler("typescript-7"));
  node(copy, "--input-type=module", "--eval", 'await (await import("./futures/main.js")).main()');
}

function bundle(resolveDir: string, contents: string): { files: string[]; bytes: number } {
  const { metafile, outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    absWorkingDir: resolveDir,
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  return { files: Object.keys(metafile.inputs), bytes: gzipSync(outputFiles[0]?.contents ?? "").length };
}

/** A time would vary with the machine, so this checks its cause: which files each entry point loads. */
export function checkLoading(project: string): void {
  for (const { specifier, name } of entryPoints()) {
    const { files } = bundle(project, `export * from "${specifier}"; export const again = require("${specifier}");`);
    const loaded = files.map((file) => file.replace(/^node_modules\/(espalier\/dist\/)?/, ""));
    const wanted = ["<stdin>", `${name}.js`, "index.js", "immer/dist/immer.mjs", "ts-pattern/dist/index.js"];
    if (name === "formulas") wanted.push("decimal.js/decimal.mjs");
    deepStrictEqual(new Set(loaded), new Set(wanted));
  }
}

export function checkTreeShaking(project: string): void {
  const program = (from: string): string =>
    `export { _1, evaluate, matches, or_, plus, rec, terminal } from "${from}";`;
  const built = bundle(project, program("espalier")).bytes;
  const byFile = bundle(root, program("./packages/index.ts")).bytes;
  console.log(`A small program bundles to ${built} bytes, and to ${byFile} from the source.`);
  ok(built <= byFile * 1.02, "The build keeps unused code in a bundle. Look for a top-level statement with an effect.");
}
