import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../files.js";

/** Holds all that the check makes. It is outside the checkout, so that nothing resolves to the workspace. */
export const folder: string = mkdtempSync(join(tmpdir(), "espalier-"));

// Under `npm run`, npm's variables would point the inner installs at this checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
);
const env = { ...Object.fromEntries(inherited), DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

/** Runs a command, and throws if it fails. */
export function run(cwd: string, command: string, ...args: string[]): void {
  console.log(`$ ${[command, ...args].join(" ").replaceAll(root, "").replaceAll(folder, "…")}`);
  execFileSync(command, args, { cwd, env, stdio: "inherit" });
}

export const node = (cwd: string, ...args: string[]): void => run(cwd, process.execPath, ...args);

/** One of the workspace's compilers. */
export const compiler = (name: "typescript" | "typescript-7"): string =>
  join(root, "scripts/node_modules", name, "bin/tsc");

/** The files of the working tree, so that what is checked need not be committed yet. */
export const workingTree = (): string[] =>
  execFileSync("git", ["ls-files", "-co", "--exclude-standard"], { cwd: root, encoding: "utf8" }).trim().split("\n");
