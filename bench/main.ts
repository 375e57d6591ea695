// Runs each job in a process of its own, against the built package: `npm run bench [-- JOB…]`.

import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const jobs = readdirSync(here("jobs")).map((file) => file.replace(/\.ts$/, ""));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : jobs;
const unknown = chosen.find((job) => !jobs.includes(job));
if (unknown) {
  console.error(`There is no job named ${unknown}. The jobs are: ${jobs.join(", ")}.`);
  process.exit(1);
}

console.log(`Node ${process.version}. Times are each contender's best round; a ratio is ours over the other's.`);
for (const job of chosen) {
  const outfile = here(`.generated/${job}.js`);
  // tsx would name every closure as it is made, which costs more than much of what is measured.
  await build({
    entryPoints: [here(`jobs/${job}.ts`)],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    plugins: [
      {
        name: "installed",
        setup(bundler): void {
          bundler.onResolve({ filter: /^espalier($|\/)/ }, ({ path }) => ({
            path: `../../dist/${path.split("/")[1] ?? "index"}.js`,
            external: true,
          }));
          bundler.onResolve({ filter: /^[^./]/ }, ({ kind }) =>
            kind === "entry-point" ? undefined : { external: true },
          );
        },
      },
    ],
  });
  const { status } = spawnSync(process.execPath, ["--expose-gc", outfile], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
