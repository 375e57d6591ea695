// The root is one file. A subpath that is part of the root hands on its names from there. Any other subpath is a user
// of the root, with one file of its own. Dependencies stay imports: `edit` must see the plugins that an application
// turns on in its own immer.

import { join } from "node:path";
import { type Plugin, type RollupBuild, rollup } from "rollup";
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

const TARGETS = [
  { extension: "js", format: "es" },
  { extension: "cjs", format: "cjs" },
] as const;

export async function writeCode(entries: readonly EntryPoint[]): Promise<void> {
  const parts = await partsOfRoot(entries);
  for (const { extension, format } of TARGETS) {
    const usesRoot = linkedTo(`index.${extension}`, ["espalier", ...parts.keys()]);
    for (const { specifier, name } of entries) {
      const part = parts.get(specifier);
      const linking = specifier === "espalier" ? [] : part ? [part, usesRoot] : [usesRoot];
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
