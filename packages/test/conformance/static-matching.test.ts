import { expect, test } from "vitest";
import { check } from "../checker.js";
import { exprSource, fixture, grammarSource } from "./cases.js";

test("the type checker is never wrong on Proto's cases, and decides at least 95% of them", () => {
  const lines = [];
  const expected = [];
  for (const [group, { alternatives, cases }] of fixture("matches").entries()) {
    lines.push(`const g${group} = E.rec((self) => E.or_(${alternatives.map(grammarSource)}));`);
    for (const { expr, branch } of cases) {
      const at = expected.push(String(branch !== null)) - 1;
      lines.push(`const e${at} = ${exprSource(expr)};`, `type V${at} = E.Matches<typeof e${at}, typeof g${group}>;`);
    }
  }
  const { errors, hover } = check(lines.join("\n"));
  const verdicts = expected.map((_, at) => hover(`V${at}`));
  expect(errors).toEqual([]);
  expect(expected.flatMap((right, at) => ([right, "boolean"].includes(verdicts[at]) ? [] : at))).toEqual([]);
  const decided = verdicts.filter((verdict) => verdict !== "boolean").length;
  expect(decided / verdicts.length).toBeGreaterThanOrEqual(0.95);
});
