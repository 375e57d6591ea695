// The root is one file. A subpath that is part of the root hands on its names from there. Any other subpath is a user
// of the root, with one file of its own.

import { join } from "node:path";
import { type Plugin, type RollupBuild, rollup } from "rollup";
import { takenIn, writeLicences } from "./dependencies.js";
import { dist, type EntryPoint } from "./entry-points.js";
import { compact, linkedTo, ownSource, sourceOf, standIn } from "./plugins.js";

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
async function partsOfRoot(entries: readonly EntryPoint[], inRoot: readonly string[]): Promise<Map<string, Plugin>> {
  const parts = new Map<string, Plugin>();
  for (const { specifier } of entries) {
    if (specifier === "espalier" || !inRoot.includes(sourceOf(specifier))) continue;
    const { output } = await (await bundle(specifier)).generate({});
    parts.set(specifier, standIn(specifier, `export { ${output[0].exports.join(", ")} } from "espalier";`));
  }
  return parts;
}

export async function writeCode(entries: readonly EntryPoint[]): Promise<void> {
  const whole = await bundle("espalier");
  const parts = await partsOfRoot(entries, whole.watchFiles);
  const { importedBindings } = (await whole.generate({})).output[0];
  const dependencies = Object.entries(importedBindings).map(([name, used]) => takenIn(name, used));
  writeLicences(Object.keys(importedBindings));
  const targets = [
    { extension: "js", format: "es", forRoot: dependencies },
    { extension: "cjs", format: "cjs", forRoot: [] },
  ] as const;

  for (const { extension, format, forRoot } of targets) {
    const usesRoot = linkedTo(`index.${extension}`, ["espalier", ...parts.keys()]);
    for (const { specifier, name } of entries) {
      const part = parts.get(specifier);
      const linking = specifier === "espalier" ? forRoot : part ? [part, usesRoot] : [usesRoot];
      const build = await bundle(specifier, [...linking, compact]);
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
