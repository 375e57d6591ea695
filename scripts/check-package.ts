// Installs the package as users do, from a tarball and from a git URL, and uses it from a project outside the checkout.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./files.js";

const folder = mkdtempSync(join(tmpdir(), "espalier-"));
const COMPILERS = ["typescript", "typescript-7"].map((name) => join(root, "scripts/node_modules", name, "bin/tsc"));

// Under `npm run`, npm's variables would point the inner installs at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);

function run(cwd: string, command: string, ...args: string[]): void {
  console.log(`$ ${[command, ...args].join(" ").replaceAll(root, "").replaceAll(folder, "…")}`);
  execFileSync(command, args, { cwd, env, stdio: "inherit" });
}

/** A repository of the working tree, so that what is checked need not be committed yet. */
function repository(): string {
  const copy = join(folder, "repository");
  const files = execFileSync("git", ["ls-files", "-co", "--exclude-standard"], { cwd: root, encoding: "utf8" });
  for (const file of files.trim().split("\n"))
    if (existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  run(copy, "git", "init", "-q");
  run(copy, "git", "add", ".");
  run(copy, "git", "-c", "user.name=check", "-c", "user.email=check@example.com", "commit", "-qm", "Check");
  return `git+${pathToFileURL(copy)}`;
}

function use(name: string, source: string): void {
  const project = join(folder, name);
  mkdirSync(project);
  cpSync(join(root, "scripts/user-project"), project, { recursive: true });
  writeFileSync(join(project, "package.json"), JSON.stringify({ name, private: true }));
  const [, firstBlock = ""] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, "README.md"), "utf8")) ?? [];
  if (!firstBlock) throw new Error("The README has no TypeScript block.");
  writeFileSync(join(project, "readme.mts"), firstBlock);

  run(project, "npm", "install", "--no-audit", "--no-fund", source);
  for (const compiler of COMPILERS) run(project, process.execPath, compiler);
  for (const program of ["readme.mjs", "by-import.mjs", "by-require.cjs"])
    run(project, process.execPath, join("out", program));
}

try {
  run(root, "npm", "pack", "--silent", "--pack-destination", folder);
  const { name, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const tarball = join(folder, `${name}-${version}.tgz`);
  run(root, join(root, "scripts/node_modules/.bin/publint"), "run", tarball, "--strict");
  run(
    root,
    join(root, "scripts/node_modules/.bin/attw"),
    tarball,
    "--profile",
    "esm-only",
    "--format",
    "table-flipped",
  );
  use("from-tarball", tarball);
  use("from-git", repository());
} finally {
  rmSync(folder, { recursive: true });
}
