import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../files.js";

export const dist: string = join(root, "dist");

export const manifest: { name: string; version: string; exports: Record<string, unknown> } = JSON.parse(
  readFileSync(join(root, "package.json"), "utf8"),
);

export interface EntryPoint {
  /** What a user imports: `espalier`, or `espalier/core`. */
  readonly specifier: string;
  /** The name of its files in dist/: `index`, or `core`. */
  readonly name: string;
}

/** The module that an import of one of our own packages means, from packages/ and with no extension. */
export function moduleOf(specifier: string): string | undefined {
  if (specifier === "espalier") return "index";
  const [, folder, file = "index"] = /^@?espalier\/([\w-]+)(?:\/(internal))?$/.exec(specifier) ?? [];
  return folder && `${folder}/src/${file}`;
}

/**
 * Whatever can load an ES module gets that one, by `require` too, so a program never holds two copies: `module` is the
 * bundlers' word for it, and `module-sync` is Node's, Bun's and Deno's. CommonJS is for loaders such as Jest's.
 */
const conditionsFor = (name: string): object => ({
  types: { require: `./dist/${name}.d.cts`, default: `./dist/${name}.d.ts` },
  module: `./dist/${name}.js`,
  "module-sync": `./dist/${name}.js`,
  require: `./dist/${name}.cjs`,
  default: `./dist/${name}.js`,
});

/** The root and the subpaths. The source of the subpath `./core` is packages/core/src/index.ts. */
export function entryPoints(): EntryPoint[] {
  const subpaths = Object.keys(manifest.exports).filter((subpath) => subpath !== "./package.json");
  return subpaths.map((subpath) => {
    const name = subpath === "." ? "index" : subpath.slice("./".length);
    const conditions = JSON.stringify(conditionsFor(name), null, 2);
    if (JSON.stringify(manifest.exports[subpath], null, 2) !== conditions) {
      throw new Error(`In the exports of package.json, write:\n"${subpath}": ${conditions}`);
    }
    return { specifier: manifest.name + subpath.slice(".".length), name };
  });
}
