// Installs the workspace. With --if-needed, only when the lockfile has changed since the last install.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const installed = new URL("node_modules/.installed-lockfile", root);
const lockfile = readFileSync(new URL("pnpm-lock.yaml", root), "utf8");
const isCurrent = existsSync(installed) && readFileSync(installed, "utf8") === lockfile;

if (!(isCurrent && process.argv.includes("--if-needed"))) {
  const install =
    "npx --yes pnpm@10.34.10 install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false";
  // The installer reports on standard error, so that standard output is the example's alone.
  const { status } = spawnSync(install, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(installed, lockfile);
}
