// From the operands of an operator, a function or a method to the node that runs it.

import { applying, deferring, gathering, type Plan } from "@espalier/contexts/internal";
import type { Expr } from "@espalier/core";
import { fail, listOf } from "@espalier/core/internal";
import { type Call, changingOperands, choosing, gatheringRest, passingNull } from "../running/calling.js";
import { admit, foundWords } from "../running/input.js";
import { type Change, testFor } from "../running/values.js";
import { chain, EXACT, fit } from "../typing/fit.js";
import { DYNAMIC, holds, sizeOfType, UNKNOWN } from "../typing/type.js";
import { signatureOf } from "../typing/words.js";
import type { Analysis, Typed } from "./analysis.js";
import { changed, coerce, computed } from "./coerce.js";
import { mismatches, type Site, wrongCount } from "./mismatches.js";
import { agreeAt, commonResult, contenders, type Match, match, ranked, type Slot } from "./overloads.js";

/** Types are compared and printed by recursion, so they must stay small. */
const LARGEST_TYPE = 500;

const lambdaWaits = (operands: readonly Typed[]): boolean => operands.some(({ body }) => body?.waits);

function implementationOf({ overload, slots }: Match, operands: readonly Typed[]): Call {
  const run = (lambdaWaits(operands) ? overload.runAsync : overload.run) as Call;
  const gather = gatheringRest(overload, run);
  const call: Call = overload.rest?.length ? (...values) => gather(values) : run;
  const checked = slots.map((slot) => slot.passesNull);
  return checked.includes(true) ? passingNull(call, checked, overload.ifNull) : call;
}

/** As {@link implementationOf}, for operands in an array of any length. */
function implementationOnArray({ overload, slots }: Match, run: Call): (values: unknown[]) => unknown {
  const gather = gatheringRest(overload, run);
  if (!slots.some((slot) => slot.passesNull)) return gather;
  return (values) =>
    values.some((value, at) => value === null && slots[at]?.passesNull) ? overload.ifNull : gather(values);
}

/** What is done to a result from outside. */
function admitting(analysis: Analysis, { label }: Site, { overload, gives }: Match): Change | undefined {
  if (!overload.external) return undefined;
  const { words } = analysis.language;
  const is = testFor(gives);
  return (value) => (is(value) ? value : admit(gives, value, () => `The result of ${label}`, words));
}

const tagOf = ({ kind, name }: Site): string => (kind === "operator" ? name : `${name}()`);

function callOne(analysis: Analysis, site: Site, chosen: Match, given: readonly Typed[], waits: boolean): Typed {
  const { overload, slots, gives } = chosen;
  const operands = slots.map((slot, index) => coerce(analysis, given[index] as Typed, slot.wanted, slot.fit ?? EXACT));
  if (operands.some(({ type }) => type.kind === "unknown")) return analysis.failed(site.node);
  const run = (lambdaWaits(operands) ? overload.runAsync : overload.run) as Call;
  const onArray = implementationOnArray(chosen, run);
  const admitResult = admitting(analysis, site, chosen);
  if (chosen.folds && operands.every(({ isConstant }) => isConstant)) {
    const values = operands.map(({ value }) => (overload.lazy ? () => value : value));
    const result = computed(analysis, site.node, gives, () => onArray(values));
    return result.isConstant ? changed(analysis, result, gives, admitResult) : result;
  }
  const plan = (checked: Expr): Plan => {
    if (overload.lazy) return deferring(checked, implementationOf(chosen, operands));
    // The engine limits a call's arguments, and a list may have any number of items.
    if (overload.rest?.length && !waits) return gathering(onArray);
    return applying(checked, implementationOf(chosen, operands), { isHandler: waits });
  };
  return changed(
    analysis,
    analysis.operation(site.node, gives, tagOf(site), operands, plan, waits),
    gives,
    admitResult,
  );
}

const refusing =
  (label: string): Call =>
  (...values) =>
    fail("WRONG_TYPE", `${label} cannot take ${listOf(values.slice(0, 4).map(foundWords), "and")}.`);

/** The overload is chosen each time, from the values. What all contenders want alike is done first. */
function callAmong(
  analysis: Analysis,
  site: Site,
  matches: readonly Match[],
  given: readonly Typed[],
  waits: boolean,
): Typed {
  const first = matches[0] as Match;
  const isAgreed = given.map((_, index) => matches.every((other) => agreeAt(first, other, index)));
  const operands = first.slots.map(({ wanted, fit = EXACT }, index) =>
    isAgreed[index] ? coerce(analysis, given[index] as Typed, wanted, fit) : (given[index] as Typed),
  );
  const gives = commonResult(matches) ?? DYNAMIC;
  const means = analysis.meansOf({ node: site.node, type: gives, isConstant: false });
  const call = matches.reduceRight((otherwise: Call, each) => {
    const fits = each.slots.map((slot: Slot, index) => (isAgreed[index] ? undefined : slot.fit));
    const run = changingOperands(
      implementationOf(each, operands),
      fits.map((fit) => fit?.change),
    );
    const finish = chain(admitting(analysis, site, each), fit(each.gives, gives, means)?.change);
    return choosing(
      fits.map((fit) => fit?.test),
      finish ? finishing(run, finish, waits) : run,
      otherwise,
    );
  }, refusing(site.label));
  const plan = (checked: Expr): Plan => applying(checked, call, { isHandler: waits });
  return analysis.operation(site.node, gives, tagOf(site), operands, plan, waits);
}

const finishing = (run: Call, finish: Change, waits: boolean): Call =>
  waits ? async (...values) => finish(await run(...values)) : (...values) => finish(run(...values));

function call(analysis: Analysis, site: Site, matches: readonly Match[], operands: readonly Typed[]): Typed {
  const { node, label } = site;
  const refuse = (code: "NEEDS_ASYNC" | "LIMIT_EXCEEDED", message: string): Typed =>
    analysis.report(node, { code, message, operands });
  const isAsync = matches.some(({ overload }) => overload.async);
  if (isAsync && !analysis.allowsAsync) {
    const result = refuse("NEEDS_ASYNC", `${label} has to wait for its answer, which is not possible here.`);
    return result.type === UNKNOWN ? analysis.failed(node, commonResult(matches)) : result;
  }
  if (lambdaWaits(operands) && !matches.every(({ overload }) => overload.runAsync)) {
    return refuse("NEEDS_ASYNC", `${label} cannot take a lambda that has to wait for an answer.`);
  }
  if (matches.some(({ gives }) => sizeOfType(gives) > LARGEST_TYPE)) {
    return refuse("LIMIT_EXCEEDED", "This value is nested too deeply.");
  }
  const waits = isAsync || lambdaWaits(operands);
  if (matches.length > 1) return callAmong(analysis, site, matches, operands, waits);
  return callOne(analysis, site, matches[0] as Match, operands, waits);
}

function showTo(analysis: Analysis, site: Site, result: Typed, matches: readonly Match[]): Typed {
  const overloads = matches.length > 0 ? [...new Set(matches.map(({ overload }) => overload))] : site.overloads;
  const help = [...overloads, ...site.overloads].find((each) => each.help)?.help;
  const signatures = (): string[] =>
    overloads.map((each) => signatureOf(site.name, each, analysis.language.words, site.kind === "method"));
  analysis.watcher?.typed?.(site.callee ?? site.node, result.type, help, site.callee && signatures);
  return result;
}

/** `candidates` are the site's overloads that take this many operands. */
export function resolve(
  analysis: Analysis,
  site: Site,
  candidates: Site["overloads"],
  operands: readonly Typed[],
): Typed {
  const { node } = site;
  if (candidates.length === 0)
    return showTo(analysis, site, analysis.report(node, { ...wrongCount(site), operands }), []);
  const matches = candidates.map((overload) => match(analysis, overload, operands));
  const fitting = ranked(matches);
  if (fitting.length === 0) {
    const results = mismatches(analysis, site, operands, matches).map((fault) =>
      analysis.report(node, { ...fault, operands }),
    );
    return showTo(analysis, site, results[0] ?? analysis.failed(node), []);
  }
  if (operands.some(({ type }) => holds(type, "unknown"))) {
    return showTo(analysis, site, analysis.failed(node, commonResult(fitting)), fitting);
  }
  const refusal = analysis.review(node, operands, undefined);
  const chosen = contenders(analysis, fitting, operands);
  return showTo(
    analysis,
    site,
    refusal ? analysis.raise(node, refusal) : call(analysis, site, chosen, operands),
    chosen,
  );
}
