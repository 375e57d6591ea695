import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parse as parseProgram } from "acorn";
import { EspalierError, equals, fromJSON, parse, print, toJSON } from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formOf, formOfAcorn, readByAcorn, Unsupported } from "./estree.js";

const oneOf = (words) => fc.constantFrom(...words.split(" "));
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

const INFIX = "+ - * / % ** & | ^ << >> >>> && || ?? < > <= >= === !== == != , = += **= >>>= &&= ??=";
const ATOMS = String.raw`a b θ $ a1 0 1 .5 5. 1e-3 0xf 1_0 7n true null "" 'it\'s' "\u{61}\n" "a-b" "__proto__"`;

/** Text with few parentheses, so that precedence decides. Some of it is not JavaScript. */
const { any: expressions } = fc.letrec((tie) => {
  const any = tie("any");
  const list = fc.array(any, { maxLength: 2 }).map((items) => items.join(", "));
  const space = fc.constantFrom(" ", " ", "", "\n", "/**/");
  return {
    any: fc.oneof(
      { maxDepth: 5, depthSize: "medium" },
      oneOf(ATOMS),
      { weight: 4, arbitrary: text`${any}${space}${oneOf(INFIX)}${space}${any}` },
      text`${any} ${oneOf("in instanceof")} ${any}`,
      text`${oneOf("- + ! ~ ++ -- typeof")}${space}${any}`,
      text`${any}${space}${oneOf("++ --")}`,
      text`${any} ? ${any} : ${any}`,
      { weight: 2, arbitrary: text`(${any})` },
      {
        weight: 2,
        arbitrary: text`${any}${fc.oneof(oneOf(".p ?.p .in"), text`${fc.constantFrom("", "?.")}${fc.oneof(text`[${any}]`, text`(${list})`)}`)}`,
      },
      fc.oneof(text`[${list}]`, text`{ ${oneOf(ATOMS)}: ${any}, [${any}]: 1, b }`, text`\`a\${${any}}\\\`\``),
    ),
  };
});

const mutated = fc
  .tuple(
    expressions,
    fc.nat(),
    fc.nat(2),
    fc.constantFrom("", ..."()[]{}'\"`\\.,?:;=+-*/<>!_0nex#@ \n\0\ud800", "=>", "...", "<!--", "${"),
  )
  .map(
    ([source, at, cut, added]) =>
      source.slice(0, at % source.length) + added + source.slice((at % source.length) + cut),
  );

function outcome(read, source, ...refusals) {
  try {
    return read(source);
  } catch (error) {
    if (refusals.some((Refusal) => error instanceof Refusal)) return "refused";
    throw error;
  }
}

function expectRoundTrips(tree) {
  const printed = print(tree);
  expect(readByAcorn(printed), printed).toEqual(formOf(tree));
  expect([equals(parse(printed), tree), equals(fromJSON(JSON.stringify(toJSON(tree))), tree)], printed).toEqual([
    true,
    true,
  ]);
}

test.each([
  ["generated", expressions],
  ["mutated", mutated],
])("parse agrees with acorn on %s text, and print and JSON go round", (_kind, sources) => {
  const counts = { read: 0, refused: 0 };
  const property = fc.property(sources, (source) => {
    const tree = outcome(parse, source, EspalierError);
    counts[tree === "refused" ? "refused" : "read"]++;
    expect(tree === "refused" ? tree : formOf(tree)).toEqual(outcome(readByAcorn, source, SyntaxError, Unsupported));
    if (tree !== "refused") expectRoundTrips(tree);
  });
  fc.assert(property, { seed: 5, numRuns: 8000 });
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(500);
});

test("print needs each pair of parentheses that it writes", () => {
  const property = fc.property(expressions, (source) => {
    const tree = outcome(parse, source, EspalierError);
    if (tree === "refused") return;
    const printed = print(tree);
    const open = [];
    for (const { 0: bracket, index } of printed.matchAll(/[()]/g)) {
      if (bracket === "(") open.push(index);
      else {
        const start = open.pop();
        const without = outcome(
          parse,
          printed.slice(0, start) + printed.slice(start + 1, index) + printed.slice(index + 1),
          EspalierError,
        );
        expect(without !== "refused" && equals(without, tree), printed).toBe(false);
      }
    }
  });
  fc.assert(property, { seed: 5, numRuns: 4000 });
});

test("parse reads the expressions of a large published file as acorn does", () => {
  const source = readFileSync(createRequire(import.meta.url).resolve("fast-check"), "utf8");
  let count = 0;
  const visit = (node) => {
    const wanted = /Expression$/.test(node.type) ? outcome(formOfAcorn, node, Unsupported) : "refused";
    if (wanted === "refused") {
      for (const part of Object.values(node).flat()) if (part?.type) visit(part);
      return;
    }
    const tree = parse(source.slice(node.start, node.end));
    expect(formOf(tree)).toEqual(wanted);
    expectRoundTrips(tree);
    count++;
  };
  visit(parseProgram(source, { ecmaVersion: "latest", sourceType: "module" }));
  expect(count).toBeGreaterThan(2000);
});
