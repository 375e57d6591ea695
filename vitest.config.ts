import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const bundled = here(".generated/tested");

// Node loads the library itself, from a bundle. Vitest's loader would put a getter before each import, which is slow,
// and which turns a stack overflow into `undefined`.
const subpaths = readdirSync(here("packages")).filter((name) => existsSync(here(`packages/${name}/src/index.ts`)));
buildSync({
  entryPoints: {
    index: here("packages/index.ts"),
    ...Object.fromEntries(subpaths.map((name) => [name, here(`packages/${name}/src/index.ts`)])),
  },
  outdir: bundled,
  bundle: true,
  splitting: true,
  format: "esm",
  sourcemap: true,
  external: Object.keys(JSON.parse(readFileSync(here("package.json"), "utf8")).dependencies),
});

export default defineConfig({
  resolve: {
    alias: [
      { find: /^espalier$/, replacement: `${bundled}/index.js` },
      { find: /^espalier\/(\w+)$/, replacement: `${bundled}/$1.js` },
    ],
  },
  test: {
    include: ["{packages,examples}/**/*.test.ts"],
    server: { deps: { external: [/\.generated\/tested\//] } },
    typecheck: {
      enabled: true,
      include: ["{packages,examples}/**/*.test-d.ts"],
      tsconfig: "packages/test/tsconfig.json",
    },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
