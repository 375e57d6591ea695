import { cpSync } from "node:fs";
import { join } from "node:path";
import { COMMONJS_PROGRAMS, PROGRAMS } from "./project.js";
import { compiler, node, run } from "./shell.js";

export function checkNode(project: string): void {
  node(project, compiler("typescript-7"));
  for (const program of [...PROGRAMS, ...COMMONJS_PROGRAMS]) node(project, program);
}

/** It needs the project's tools, and the programs that {@link checkNode} compiled. */
export function checkOtherToolchains(project: string): void {
  const tool = (name: string): string => join(project, "node_modules/.bin", name);
  for (const program of [...PROGRAMS, ...COMMONJS_PROGRAMS]) run(project, tool("bun"), program);
  // With no prompt, Deno fails on any permission but the one that immer needs. Its `require` needs to read too.
  const deno = ["run", "--no-prompt", "--allow-env=NODE_ENV"];
  for (const program of PROGRAMS) run(project, tool("deno"), ...deno, program);
  for (const program of COMMONJS_PROGRAMS) run(project, tool("deno"), ...deno, "--allow-read", program);

  node(project, compiler("typescript"), "--outDir", "out-6");
  const oldest = tool("tsc");
  run(project, oldest, "--outDir", "out-5");
  run(project, oldest, "--outDir", "out-5", "--module", "commonjs", "--moduleResolution", "node10");

  // Beside the emitted library.d.mts, its user sees the declarations alone.
  cpSync(join(project, "library-user.mts"), join(project, "out/published-user.mts"));
  run(project, oldest, ..."--noEmit --strict --target es2022 --module nodenext out/published-user.mts".split(" "));
  run(join(project, "jest"), tool("jest"));
}
