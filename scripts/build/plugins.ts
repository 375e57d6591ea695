import { dirname, join } from "node:path";
import { transform } from "esbuild";
import type { Plugin } from "rollup";
import ts from "typescript";
import { root } from "../files.js";
import { droppable } from "./droppable.js";
import { moduleOf } from "./entry-points.js";
import { latePatterns } from "./late-patterns.js";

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
      ts.transpileModule(source, { fileName, compilerOptions, transformers: { after: [latePatterns, droppable] } });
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

/** Leaves imports of these modules as imports of one file in dist/. */
export const linkedTo = (file: string, specifiers: readonly string[]): Plugin => ({
  name: `links to ${file}`,
  resolveId: (specifier) => (specifiers.includes(specifier) ? { id: `./${file}`, external: true } : undefined),
});

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Prints the code again in ASCII, which loads faster. Names and lines stay, for stack traces. */
export const compact: Plugin = {
  name: "compact",
  async renderChunk(source) {
    const { code, map } = await transform(source, { sourcemap: true });
    // esbuild has escaped all but the regular expressions.
    return { code: code.replace(/[\u0080-\uffff]/g, escaped), map };
  },
};
