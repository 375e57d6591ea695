import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^espalier$/, replacement: `${packages}/index.ts` },
      { find: /^@?espalier\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["{packages,examples}/**/*.test.ts"],
    typecheck: {
      enabled: true,
      include: ["{packages,examples}/**/*.test-d.ts"],
      tsconfig: "packages/test/tsconfig.json",
    },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
