// Fails on an import against the layering: core ← grammar ← contexts ← transforms, with examples as users.

import { readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { filesUnder, root } from "./files.js";

const LAYERS = ["core", "grammar", "contexts", "transforms"];
const DEPENDENCIES = ["immer", "ts-pattern"];

const leaves = (folder: string, file: string, specifier: string): boolean =>
  relative(join(root, folder), join(root, dirname(file), specifier)).split(sep)[0] === "..";

function faultIn(file: string, specifier: string): string | undefined {
  const [, layer] = /^packages\/(\w+)\/src\//.exec(file) ?? [];
  if (!layer) {
    const isPrivate = specifier.startsWith("@espalier/") || /(^|\/)(src|internal)(\/|$)/.test(specifier);
    return isPrivate ? "examples, benchmarks and tests see only the public API" : undefined;
  }
  if (specifier.startsWith(".")) {
    return leaves(`packages/${layer}/src`, file, specifier) ? "reach another package by its entry point" : undefined;
  }
  const [, other = ""] = /^@espalier\/(\w+)(\/internal)?$/.exec(specifier) ?? [];
  const allowed = LAYERS.slice(0, LAYERS.indexOf(layer));
  return allowed.includes(other) || DEPENDENCIES.includes(specifier)
    ? undefined
    : `${layer} may import only ${[...allowed, ...DEPENDENCIES].join(", ")}`;
}

const files = ["packages", "examples", "bench"].flatMap((folder) => filesUnder(folder, /\.ts$/));
const faults = files
  .filter((file) => file !== "packages/index.ts")
  .flatMap((file) =>
    ts.preProcessFile(readFileSync(join(root, file), "utf8")).importedFiles.flatMap(({ fileName }) => {
      const fault = faultIn(file, fileName);
      return fault ? `${file} imports ${fileName}: ${fault}` : [];
    }),
  );

console.log(faults.join("\n") || `The imports of ${files.length} files keep to the layering.`);
process.exitCode = faults.length > 0 ? 1 : 0;
