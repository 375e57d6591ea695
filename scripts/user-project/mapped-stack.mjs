// With --enable-source-maps, an error's stack names the TypeScript line that made it.

import { readFileSync } from "node:fs";
import { makeExpr } from "espalier";

let stack = "";
try {
  makeExpr("plus", 1);
} catch (error) {
  stack = error.stack;
}
const [, file, line] = /\((\S+\.ts):(\d+):\d+\)/.exec(stack) ?? [];
const text = file && readFileSync(file, "utf8").split("\n")[line - 1];
if (!text?.includes("new EspalierError")) throw new Error(`The stack does not lead to the source:\n${stack}`);
