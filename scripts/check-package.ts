// Installs the package as users do, from a tarball and from a git URL, and uses it from a project outside the checkout.

import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { manifest } from "./build/entry-points.js";
import { root } from "./files.js";
import { checkExamples, checkLoading, checkMaps, checkTreeShaking } from "./package-check/contents.js";
import { userProject } from "./package-check/project.js";
import { folder, run, workingTree } from "./package-check/shell.js";
import { checkNode, checkOtherToolchains } from "./package-check/toolchains.js";

function tarball(): string {
  run(root, "npm", "pack", "--silent", "--pack-destination", folder);
  const file = join(folder, `${manifest.name}-${manifest.version}.tgz`);
  run(root, join(root, "scripts/node_modules/.bin/publint"), "run", file, "--strict");
  run(root, join(root, "scripts/node_modules/.bin/attw"), file, "--format", "table-flipped");
  return file;
}

function repository(): string {
  const copy = join(folder, "repository");
  for (const file of workingTree()) if (existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  run(copy, "git", "init", "-q");
  run(copy, "git", "add", ".");
  run(copy, "git", "-c", "user.name=check", "-c", "user.email=check@example.com", "commit", "-qm", "Check");
  return `git+${pathToFileURL(copy)}`;
}

try {
  const project = userProject("from-tarball", tarball(), { tools: true });
  const checks = [checkNode, checkOtherToolchains, checkMaps, checkExamples, checkLoading, checkTreeShaking];
  for (const check of checks) check(project);
  checkNode(userProject("from-git", repository(), { tools: false }));
} finally {
  rmSync(folder, { recursive: true });
}
