import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "rollup";
import ts from "typescript";
import { root } from "../files.js";
import { droppable } from "./droppable.js";
import { moduleOf } from "./entry-points.js";

export const sourceOf = (specifier: string): string => join(root, "packages", `${moduleOf(specifier)}.ts`);

const withoutMapComment = (code: string): string => code.replace(/\/\/# sourceMappingURL=\S*\s*$/, "");

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  verbatimModuleSyntax: true,
  sourceMap: true,
};

/** A file goes into several bundles, and is compiled once. */
const compiled = new Map<string, ts.TranspileOutput>();

/** Takes in our own TypeScript, and leaves the dependencies as imports. */
export const ownSource: Plugin = {
  name: "own source",
  resolveId(specifier, importer) {
    if (moduleOf(specifier)) return sourceOf(specifier);
    if (importer && specifier.startsWith(".")) return join(dirname(importer), specifier.replace(/\.js$/, ".ts"));
    return { id: specifier, external: true };
  },
  transform(source, fileName) {
    if (!fileName.endsWith(".ts")) return undefined;
    const made =
      compiled.get(fileName) ??
      ts.transpileModule(source, { fileName, compilerOptions, transformers: { after: [droppable] } });
    compiled.set(fileName, made);
    return { code: withoutMapComment(made.outputText), map: made.sourceMapText };
  },
};

/** Gives `text` for a module. It is in no source map. */
export const standIn = (specifier: string, text: string): Plugin => ({
  name: `stand-in for ${specifier}`,
  resolveId: (wanted) => (wanted === specifier ? `\0${specifier}` : undefined),
  load: (id) => (id === `\0${specifier}` ? text : undefined),
});

/** Leaves imports of these packages of ours as imports of the root's file. */
export const fromRoot = (specifiers: readonly string[], file: string): Plugin => ({
  name: "from the root",
  resolveId: (specifier) => (specifiers.includes(specifier) ? { id: `./${file}`, external: true } : undefined),
});

/** immer reads `process.env` as it loads, for which Deno asks permission. This takes in a copy that does not. */
export function quietImmer(): Plugin {
  const read = (url: string | URL): string => readFileSync(fileURLToPath(url), "utf8");
  const code = withoutMapComment(read(import.meta.resolve("immer")));
  const licence = read(new URL("LICENSE", import.meta.resolve("immer/package.json")));
  return {
    ...standIn("immer", code.replaceAll("process.env.NODE_ENV", '"development"')),
    banner: ({ moduleIds }) => (moduleIds.includes("\0immer") ? `/*! This file includes immer.\n\n${licence}*/` : ""),
  };
}
