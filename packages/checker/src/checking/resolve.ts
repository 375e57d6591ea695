// From the types of the operands to an overload, or to a problem.

import type { Overload } from "../overload.js";
import { holds } from "../typing/type.js";
import { signatureOf } from "../typing/words.js";
import type { Analysis, Typed } from "./analysis.js";
import { call } from "./calls.js";
import { mismatches, type Site, wrongCount } from "./mismatches.js";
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
  const [result, chosen] = choose(analysis, site, candidates, operands);
  if (analysis.watcher) show(analysis, site, result, chosen);
  return result;
}
