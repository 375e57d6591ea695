// The root is one file. A subpath that is part of the root hands on its names from there. Any other subpath is a user
// of the root, with one file of its own.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type ModuleFormat, type Plugin, type RollupBuild, rollup } from "rollup";
import { dist, type EntryPoint } from "./entry-points.js";
import { linkedTo, ownSource, sourceOf, standIn, withoutMapComment } from "./plugins.js";

interface Target {
  readonly extension: string;
  readonly format: ModuleFormat;
  readonly plugins: readonly Plugin[];
}

const TARGETS: readonly Target[] = [
  { extension: "js", format: "es", plugins: [linkedTo("immer.js", ["immer"])] },
  { extension: "cjs", format: "cjs", plugins: [] },
];

/** immer reads `process.env` as it loads. Deno asks permission for that, and a browser has none. This copy does not. */
function writeImmer(): void {
  const licence = readFileSync(new URL("LICENSE", import.meta.resolve("immer/package.json")), "utf8");
  const code = withoutMapComment(readFileSync(new URL(import.meta.resolve("immer")), "utf8"));
  const settled = code.replaceAll("process.env.NODE_ENV", '"development"');
  writeFileSync(join(dist, "immer.js"), `/* immer\n\n${licence}*/\n${settled}`);
}

const bundle = (input: string, plugins: readonly Plugin[] = []): Promise<RollupBuild> =>
  rollup({
    input,
    plugins: [...plugins, ownSource],
    makeAbsoluteExternalsRelative: false,
    // What ships is what was written and tested. Dropping code is for the user's bundler.
    treeshake: false,
    onwarn(warning) {
      if (warning.code !== "CIRCULAR_DEPENDENCY") throw new Error(warning.message);
    },
  });

/** For each subpath that is part of the root, a module that hands on its names. */
async function partsOfRoot(entries: readonly EntryPoint[]): Promise<Map<string, Plugin>> {
  const { watchFiles: inRoot } = await bundle("espalier");
  const parts = new Map<string, Plugin>();
  for (const { specifier } of entries) {
    if (specifier === "espalier" || !inRoot.includes(sourceOf(specifier))) continue;
    const { output } = await (await bundle(specifier)).generate({});
    parts.set(specifier, standIn(specifier, `export { ${output[0].exports.join(", ")} } from "espalier";`));
  }
  return parts;
}

export async function writeCode(entries: readonly EntryPoint[]): Promise<void> {
  writeImmer();
  const parts = await partsOfRoot(entries);
  for (const { extension, format, plugins } of TARGETS) {
    const usesRoot = linkedTo(`index.${extension}`, ["espalier", ...parts.keys()]);
    for (const { specifier, name } of entries) {
      const part = parts.get(specifier);
      const linking = specifier === "espalier" ? [] : part ? [part, usesRoot] : [usesRoot];
      const build = await bundle(specifier, [...linking, ...plugins]);
      await build.write({
        file: join(dist, `${name}.${extension}`),
        format,
        generatedCode: "es2015",
        esModule: true,
        externalLiveBindings: false,
        interop: "auto",
        // The maps lead to the sources, which ship beside dist/.
        sourcemap: !part,
        sourcemapExcludeSources: true,
      });
    }
  }
}
