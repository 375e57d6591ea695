// There is one set of declarations, which every entry point hands on, so that a type is the same by any way in.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { root } from "../files.js";
import { dist, type EntryPoint, moduleOf } from "./entry-points.js";

/** Relative paths let the packages share their internal entry points without exporting them to users. */
function linkByPath(file: string): void {
  let text = readFileSync(file, "utf8");
  for (const { fileName, pos } of ts.preProcessFile(text).importedFiles.reverse()) {
    const module = moduleOf(fileName);
    if (!module) continue;
    const path = relative(dirname(file), join(dist, module)).replaceAll(sep, "/");
    const start = text.indexOf(fileName, pos);
    text = `${text.slice(0, start)}./${path}.js${text.slice(start + fileName.length)}`;
  }
  writeFileSync(file, text);
}

/** Ships a file as its own declaration. The checker reads a function's body there, though it would complain of it. */
function keepWhole(module: string): void {
  const source = readFileSync(join(root, "packages", `${module}.ts`), "utf8");
  writeFileSync(join(dist, `${module}.d.ts`), `// @ts-nocheck\n${source}`);
  rmSync(join(dist, `${module}.d.ts.map`));
}

export function writeDeclarations(entries: readonly EntryPoint[]): void {
  const compiler = join(root, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [compiler, "-p", join(root, "packages")], { stdio: ["ignore", 2, 2] });
  keepWhole("core/src/types/brief");
  for (const name of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    if (name.endsWith(".d.ts")) linkByPath(join(dist, name));
  }

  for (const { specifier, name } of entries) {
    const handOn = `export * from "./${moduleOf(specifier)}.js";\n`;
    if (name !== "index") writeFileSync(join(dist, `${name}.d.ts`), handOn);
    const excuse = "// @ts-ignore: under `module: node16` the checker does not know that require can load this.\n";
    writeFileSync(join(dist, `${name}.d.cts`), excuse + handOn);
  }
}
