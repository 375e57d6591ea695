import { lit, toDot, toMermaid } from "espalier";
import { expect, test } from "vitest";

test("Mermaid finds no statement in a label", () => {
  expect(toMermaid(lit("wind direction LR"))).toBe('flowchart TD\n  n0["#34;wind direction#32;LR#34;"]\n');
});

test("a long label is whole, in strings and lines that Graphviz takes", () => {
  const text = "😀&".repeat(10_000);
  const lines = /label="(.*)"/.exec(toDot(lit(text)))[1].split('\\n" + "');
  expect(lines.join("")).toBe(`\\"${text.replaceAll("&", "&amp;")}\\"`);
  expect(lines.every((line) => line.isWellFormed() && Buffer.byteLength(line) < 16_000)).toBe(true);
});
