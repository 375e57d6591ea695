// Runs one example: `npm start -- NAME [arguments]`. Each is a folder whose main.ts exports `main`.

import { existsSync, readdirSync } from "node:fs";
import { EspalierError } from "espalier";

type Example = { main(args: readonly string[]): void | Promise<void> };

const folder = new URL(".", import.meta.url);
const names = readdirSync(folder).filter((name) => existsSync(new URL(`${name}/main.ts`, folder)));
const [name = "calculator", ...args] = process.argv.slice(2);

if (names.includes(name)) {
  const example: Example = await import(`./${name}/main.js`);
  try {
    await example.main(args);
  } catch (error) {
    if (!(error instanceof EspalierError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
} else {
  console.error(`There is no example named ${JSON.stringify(name)}. The examples are: ${names.join(", ")}.`);
  process.exitCode = 1;
}
