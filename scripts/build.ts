// Builds the packages into dist/, as the one package that ships. The `exports` of package.json say what to build.

import { rmSync } from "node:fs";
import { writeCode } from "./build/code.js";
import { writeDeclarations } from "./build/declarations.js";
import { dist, entryPoints } from "./build/entry-points.js";

const entries = entryPoints();
rmSync(dist, { recursive: true, force: true });
writeDeclarations(entries);
await writeCode(entries);
