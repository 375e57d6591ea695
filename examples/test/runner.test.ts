import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const cwd = fileURLToPath(new URL("../..", import.meta.url));
const start = (...args) =>
  spawnSync(process.execPath, ["--import", "tsx", "examples/main.ts", ...args], { cwd, encoding: "utf8" });

test.each([
  [
    [],
    /matches: true.*matches: false.*transform\n {2}2\n.*50\n {2}10\n.*Division by zero.*→ \(_2 - _1\) \/ _2\n.*f\(45, 50\) = 10/s,
  ],
  [["hello"], /Hello, world!\n$/],
  [["calculator", "(b - a) / b * 100", "a=45", "b=50"], /^10\n$/],
  [["calculus", "x ** 3 + 2 * x", "x"], /d\(x\) +→ +1.*\n3 \* x \*\* 2 \+ 2\n$/s],
  [["formulas"], /total +116\.79.*Did you mean \{Unit Price\}.*Did you mean qty.*round takes/s],
  [["formulas", "round(net * (1 + 19%), 2)", "net=80"], /^95\.2\n$/],
  [["lambda"], /\[ 8, 5, 2, 1 \]/],
  [["futures"], /'the user', 'cached orders', 'the settings'/],
  [["colours"], /needs red, blue/],
  [["map-builder"], /Map\(3\)/],
  [["filters"], /In memory: +Ada, Céline\nIn PostgreSQL: Ada, Céline/],
  [["regex"], /24\.12\.2024 to 2\.1\.2025/],
  [["syntaxes"], /age >= 18 AND NOT \(name = 'O''Hara' OR "Rank" > 3\).*"high"; SUM\(A1:B3\) \* 1,5%/s],
  [["vectors"], /\[ 5, 13, 17 \]/],
])("npm start -- %j", (args, output) => {
  expect(start(...args)).toMatchObject({ status: 0, stdout: expect.stringMatching(output), stderr: "" });
});

test.each([
  [["nonesuch"], /The examples are: calculator, .*hello/],
  [["calculator", "1 + * 2"], /1 \+ \* 2\n {4}\^/],
])("npm start -- %j fails, and says why", (args, message) => {
  expect(start(...args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});
