// From the types of the operands to an overload, or to a problem.

import type { Overload } from "../overload.js";
import { holds } from "../typing/type.js";
import { signatureOf } from "../typing/words.js";
import type { Analysis, Typed } from "./analysis.js";
import { call } from "./calls.js";
import { lambdaOf } from "./coerce.js";
import { misfitAt, mismatches, type Site, wrongCount } from "./mismatches.js";
import { commonResult, contenders, type Match, match, ranked } from "./overloads.js";

/** Tells an editor what the name stands for here. */
function show(analysis: Analysis, site: Site, result: Typed, matches: readonly Match[]): void {
  const overloads = matches.length > 0 ? matches.map(({ overload }) => overload) : site.overloads;
  const help = [...overloads, ...site.overloads].find((each) => each.help)?.help;
  const signature = (each: Overload): string =>
    signatureOf(site.name, each, analysis.language.words, site.kind === "method");
  const signatures = (): string[] => [...new Set(overloads.map(signature))];
  analysis.watcher?.typed?.(site.callee ?? site.node, result.type, help, site.callee && signatures);
}

/** Where a wrong type is left for run time, a lazy overload's operand and a lambda's body fail only if they run. */
function postponeMisfits(
  analysis: Analysis,
  site: Site,
  candidates: readonly Overload[],
  operands: readonly Typed[],
): readonly Typed[] {
  if (!analysis.language.atRunTime.includes("WRONG_TYPE") || candidates.length === 0) return operands;
  const isLazy = candidates.every(({ lazy }) => lazy);
  if (!isLazy && !operands.some(({ body }) => body)) return operands;
  const matches = candidates.map((overload) => match(analysis, overload, operands));
  return operands.map((operand, index) => {
    const { node, type, body } = operand;
    const fault = misfitAt(analysis, site, operand, index, matches);
    if (fault?.code !== "WRONG_TYPE") return operand;
    if (body && type.kind === "function" && fault.at === body.node) {
      return lambdaOf(analysis, node, type.takes, analysis.report(body.node, { ...fault, operands }));
    }
    return isLazy ? analysis.report(node, { ...fault, operands }) : operand;
  });
}

function choose(
  analysis: Analysis,
  site: Site,
  candidates: readonly Overload[],
  operands: readonly Typed[],
): [result: Typed, chosen: readonly Match[]] {
  const { node } = site;
  const matches = candidates.map((overload) => match(analysis, overload, operands));
  const fitting = ranked(matches);
  if (fitting.length === 0) {
    const faults = matches.length === 0 ? [wrongCount(site)] : mismatches(analysis, site, operands, matches);
    const [first] = faults.map((fault) => analysis.report(node, { ...fault, operands }));
    return [first ?? analysis.failed(node), []];
  }
  if (operands.some(({ type }) => holds(type, "unknown")))
    return [analysis.failed(node, commonResult(fitting)), fitting];
  const refusal = analysis.review(node, operands, undefined);
  const chosen = contenders(analysis, fitting, operands);
  return [refusal ? analysis.raise(node, refusal) : call(analysis, site, chosen, operands), chosen];
}

/** `candidates` are the site's overloads that take this many operands. */
export function resolve(
  analysis: Analysis,
  site: Site,
  candidates: readonly Overload[],
  operands: readonly Typed[],
): Typed {
  const [result, chosen] = choose(analysis, site, candidates, postponeMisfits(analysis, site, candidates, operands));
  if (analysis.watcher) show(analysis, site, result, chosen);
  return result;
}
