// A user's project: the files of scripts/user-project, and those that follow from the README and the exports.

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { entryPoints } from "../build/entry-points.js";
import { root } from "../files.js";
import { folder, run } from "./shell.js";

/** What the project's compilers make of its programs. Each throws if it finds a fault. */
export const PROGRAMS = ["readme", "by-import", "library-user", "languages", "same-immer"].map(
  (name) => `out/${name}.mjs`,
);
export const COMMONJS_PROGRAMS = ["out/by-require.cjs", "out/one-copy.cjs"];

function readmeProgram(): string {
  const [, firstBlock] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, "README.md"), "utf8")) ?? [];
  if (!firstBlock) throw new Error("The README has no TypeScript block.");
  return firstBlock;
}

/** A module that requires every entry point, and so has the compiler and the loader find each. */
function requireAll(): string {
  const entries = entryPoints();
  const imports = entries.map(({ specifier }, at) => `import * as entry${at} from "${specifier}";\n`);
  const rows = entries.map(({ specifier }, at) => `"${specifier}": entry${at}`);
  return `${imports.join("")}export const required: Record<string, object> = { ${rows.join(", ")} };\n`;
}

/** Makes the project, and installs the package from `source`. Only with `tools` does it get its toolchains. */
export function userProject(name: string, source: string, { tools }: { tools: boolean }): string {
  const project = join(folder, name);
  cpSync(join(root, "scripts/user-project"), project, { recursive: true });
  if (!tools) writeFileSync(join(project, "package.json"), JSON.stringify({ name, private: true }));
  writeFileSync(join(project, "readme.mts"), readmeProgram());
  writeFileSync(join(project, "entry-points.cts"), requireAll());
  writeFileSync(join(project, "jest/entry-points.ts"), requireAll());
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  return project;
}
