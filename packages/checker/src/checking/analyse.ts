// One check, from text or a tree to its result.

import { type Expr, type ParseError, parsePartial } from "@espalier/core";
import { settle } from "@espalier/core/internal";
import { type Rule, rewrite } from "@espalier/transforms";
import { isLimit, wantedWords } from "../running/input.js";
import { chain, fit } from "../typing/fit.js";
import { defaultOf, holds, type Type } from "../typing/type.js";
import { type Analysis, messageOf, type Typed } from "./analysis.js";
import { coerce } from "./coerce.js";
import type { Problem } from "./problem.js";

import { Walk } from "./walk.js";

/** A macro refuses a node by throwing. The walk then takes the node as failed. */
function expand(analysis: Analysis, tree: Expr): Expr {
  const { macros } = analysis.language;
  if (macros.length === 0) return tree;
  const reporting = (macro: Rule): Rule => ({
    ...macro,
    apply(node: Expr, ...rest: []): Expr | undefined {
      try {
        return macro.apply(node, ...rest);
      } catch (error) {
        analysis.skipped = { code: "REFUSED", message: messageOf(error) };
        const refused = analysis.report(node, analysis.skipped);
        analysis.settled.set(refused.checked, refused);
        return refused.checked;
      }
    },
  });
  // From the outside in, so that a macro which binds a name has done so before the macros within it are expanded.
  return rewrite(tree, macros.map(reporting), { strategy: "top-down" });
}

/** The result leaves the language, so it has a type of data, and its records have their declared fields alone. */
function finish(analysis: Analysis, result: Typed, gives: Type | undefined): Typed {
  const wanted = gives ?? defaultOf(result.type);
  const means = analysis.meansOf(result);
  const found = fit(result.type, wanted, means);
  if (holds(result.type, "unknown")) return result;
  if (!found) {
    const message = `This must give ${wantedWords(wanted, analysis.language.words)}, but it gives ${analysis.nameOf(result.type)}.`;
    return analysis.report(result.node, { code: "WRONG_TYPE", message, operands: [result] });
  }
  const copy = holds(wanted, "record") ? means.copierFor(wanted) : undefined;
  const finished = coerce(analysis, result, wanted, { ...found, change: chain(found.change, copy) });
  return finished.type.kind === "unknown" ? finished : { ...finished, type: wanted };
}

function checkTree(analysis: Analysis, tree: Expr, gives: Type | undefined): Typed {
  const work = (): Typed => finish(analysis, settle(new Walk(analysis).visit(expand(analysis, tree))), gives);
  try {
    return (analysis.language.budget?.opening(work) ?? work)(undefined) as Typed;
  } catch (error) {
    if (!isLimit(error)) throw error;
    analysis.skipped = { code: "LIMIT_EXCEEDED", message: error.message };
    return analysis.report(tree, analysis.skipped);
  }
}

const NAME_PROBLEMS = ["UNKNOWN_VARIABLE", "UNKNOWN_FIELD", "UNKNOWN_FUNCTION"];

/** In broken text the tree is a guess. A wrong name is still wrong, unless it touches the break and may be part of it. */
function keepCertain(problems: Problem[], errors: readonly ParseError[], text: string): Problem[] {
  const edges = new Set<number>();
  for (const { span } of errors) {
    let start = span.start;
    while (/\s/.test(text[start - 1] ?? "")) start--;
    edges.add(start).add(span.start).add(span.end);
  }
  return problems.filter(
    ({ code, span }) => NAME_PROBLEMS.includes(code) && !edges.has(span.start) && !edges.has(span.end),
  );
}

interface Outcome {
  readonly result: Typed;
  readonly problems: Problem[];
  /** The text's syntax errors, which are among the problems too. */
  readonly errors: readonly ParseError[];
}

export function analyse(analysis: Analysis, source: string | Expr, gives?: Type): Outcome {
  const { syntax, options } = analysis.language;
  const { tree, errors } =
    typeof source === "string" ? parsePartial(source, { ...options.parse, syntax }) : { tree: source, errors: [] };
  analysis.watcher?.parsed?.(tree);
  const result = checkTree(analysis, tree, gives);
  const broken = errors.map(({ code, reason, span, suggestions }) => {
    return analysis.review(tree, [], { code, message: reason, span, suggestions }) as Problem;
  });
  const found = errors.length > 0 ? keepCertain(analysis.problems, errors, source as string) : analysis.problems;
  return { result, errors, problems: [...broken, ...found].sort((a, b) => a.span.start - b.span.start) };
}
