// Fails on an import against the layering, among the packages or among core's folders.

import { readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { filesUnder, root } from "./files.js";

/** Each may import those before it. */
const LAYERS = ["core", "grammar", "contexts", "transforms", "checker"];
const DEPENDENCIES = ["immer", "ts-pattern"];
/** The packages that use the framework as any program does, with what else each may import. */
const USERS = new Map([["formulas", ["decimal.js"]]]);

/** Each may import those before it. `.` stands for the files that are in no folder. */
const CORE_FOLDERS = [
  ".",
  "operators",
  "domains",
  "nodes",
  "trees",
  "syntax",
  "tokens",
  "writing",
  "storage",
  "defining",
  "reading",
  "methods",
];
const CORE_ENTRY_POINTS = ["index.ts", "internal.ts"];

interface Import {
  readonly specifier: string;
  readonly isTypeOnly: boolean;
}

function importsOf(file: string): Import[] {
  const text = readFileSync(join(root, file), "utf8");
  const typeOnly = /(?:import|export) type (?:\{[^}]*\}|\*(?: as \w+)?) from $/;
  return ts.preProcessFile(text).importedFiles.map(({ fileName, pos }) => ({
    specifier: fileName,
    isTypeOnly: typeOnly.test(text.slice(0, pos)),
  }));
}

const folderOf = (path: string): string => dirname(path).split(sep)[0] as string;

/** Both paths start at core's `src`. */
function faultInCore(from: string, to: string): string | undefined {
  if (CORE_ENTRY_POINTS.includes(from)) return undefined;
  if (CORE_ENTRY_POINTS.includes(to.replace(/\.js$/, ".ts"))) return "core does not import its own entry points";
  const rank = CORE_FOLDERS.indexOf(folderOf(from));
  if (rank < 0) return `${folderOf(from)}/ has no place among core's folders, so it may import only types`;
  const allowed = CORE_FOLDERS.slice(0, rank + 1);
  return allowed.includes(folderOf(to)) ? undefined : `core's folders point one way: ${CORE_FOLDERS.join(" ← ")}`;
}

function faultIn(file: string, { specifier, isTypeOnly }: Import): string | undefined {
  const [, layer] = /^packages\/(\w+)\/src\//.exec(file) ?? [];
  if (!layer) {
    const isPrivate = specifier.startsWith("@espalier/") || /(^|\/)(src|internal)(\/|$)/.test(specifier);
    return isPrivate ? "examples, benchmarks and tests see only the public API" : undefined;
  }
  if (specifier.startsWith(".")) {
    const source = join("packages", layer, "src");
    const target = relative(source, join(dirname(file), specifier));
    if (target.split(sep)[0] === "..") return "reach another package by its entry point";
    return layer === "core" && !isTypeOnly ? faultInCore(relative(source, file), target) : undefined;
  }
  const extras = USERS.get(layer);
  if (extras) {
    const isAllowed = /^espalier(\/\w+)?$/.test(specifier) || extras.includes(specifier);
    return isAllowed ? undefined : `${layer} may import only espalier, its subpaths and ${extras.join(", ")}`;
  }
  if (!LAYERS.includes(layer)) return `${layer} has no place in the layering`;
  const [, other = ""] = /^@espalier\/(\w+)(\/internal)?$/.exec(specifier) ?? [];
  const allowed = LAYERS.slice(0, LAYERS.indexOf(layer));
  return allowed.includes(other) || DEPENDENCIES.includes(specifier)
    ? undefined
    : `${layer} may import only ${[...allowed, ...DEPENDENCIES].join(", ")}`;
}

function faultsOf(file: string): string[] {
  const faults = importsOf(file).flatMap((found) => {
    const fault = faultIn(file, found);
    return fault ? `${file} imports ${found.specifier}: ${fault}` : [];
  });
  const handsOnAll =
    file.endsWith("/internal.ts") && /^export (type )?\*/m.test(readFileSync(join(root, file), "utf8"));
  return handsOnAll ? [...faults, `${file} has an export *: list by name what it hands on`] : faults;
}

const files = ["packages", "examples", "bench"].flatMap((folder) => filesUnder(folder, /\.ts$/));
const faults = files.filter((file) => file !== "packages/index.ts").flatMap(faultsOf);

console.log(faults.join("\n") || `The imports of ${files.length} files keep to the layering.`);
process.exitCode = faults.length > 0 ? 1 : 0;
