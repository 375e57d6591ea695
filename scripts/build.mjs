// Compiles the four packages into dist/, as the one package that ships.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");

rmSync(dist, { recursive: true, force: true });
execFileSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", join(root, "packages")], {
  stdio: ["ignore", 2, 2],
});

// Relative paths let the packages share their internal entry points without exporting them to users.
for (const name of readdirSync(dist, { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(name)) continue;
  const file = join(dist, name);
  const linked = readFileSync(file, "utf8").replace(/"@espalier\/(\w+)(?:\/(internal))?"/g, (_, folder, entry) => {
    const target = relative(dirname(file), join(dist, folder, "src", `${entry ?? "index"}.js`));
    return JSON.stringify(`./${target.replaceAll(sep, "/")}`);
  });
  writeFileSync(file, linked);
}
