// From the chosen overloads to the node that runs them.

import { applying, deferring, gathering, type Plan, planOperator } from "@espalier/contexts/internal";
import type { Expr } from "@espalier/core";
import { fail, listOf, operators } from "@espalier/core/internal";
import { type Call, changingOperands, choosing, onArray, onOperands } from "../running/calling.js";
import { admit, foundWords } from "../running/input.js";
import { type Change, testFor } from "../running/values.js";
import { shortCircuit } from "../short-circuit.js";
import { chain, EXACT, fit } from "../typing/fit.js";
import { DYNAMIC, sizeOfType, UNKNOWN } from "../typing/type.js";
import type { Analysis, Typed } from "./analysis.js";
import { changed, coerce, computed } from "./coerce.js";
import type { Site } from "./mismatches.js";
import { agreeAt, commonResult, type Match, type Slot } from "./overloads.js";

/** Types are compared and printed by recursion, so they must stay small. */
const LARGEST_TYPE = 500;

const lambdaWaits = (operands: readonly Typed[]): boolean => operands.some(({ body }) => body?.waits);

const runOf = ({ overload }: Match, operands: readonly Typed[]): Call =>
  (lambdaWaits(operands) ? overload.runAsync : overload.run) as Call;

const nullsOf = ({ slots }: Match): boolean[] => slots.map((slot) => slot.passesNull);

const implementationOf = (chosen: Match, operands: readonly Typed[]): Call =>
  onOperands(chosen.overload, runOf(chosen, operands), nullsOf(chosen));

/** What is done to a result from outside. */
function admitting(analysis: Analysis, { label }: Site, { overload, gives }: Match): Change | undefined {
  if (!overload.external) return undefined;
  const { words } = analysis.language;
  const is = testFor(gives);
  return (value) => (is(value) ? value : admit(gives, value, () => `The result of ${label}`, words));
}

const tagOf = ({ kind, name }: Site): string => (kind === "operator" ? name : `${name}()`);

function planLazy(checked: Expr, run: Call): Plan {
  const [tag = ""] = Object.entries(shortCircuit).find(([, known]) => known === run) ?? [];
  const operator = run.length === checked.children.length && operators.get(tag);
  return operator ? planOperator(checked, operator) : deferring(checked, run);
}

function callOne(analysis: Analysis, site: Site, chosen: Match, given: readonly Typed[], waits: boolean): Typed {
  const { overload, slots, gives } = chosen;
  const operands = slots.map((slot, index) => coerce(analysis, given[index] as Typed, slot.wanted, slot.fit ?? EXACT));
  if (operands.some(({ type }) => type.kind === "unknown")) return analysis.failed(site.node);
  const onAll = onArray(overload, runOf(chosen, operands), nullsOf(chosen));
  const admitResult = admitting(analysis, site, chosen);
  if (chosen.folds && operands.every(({ isConstant }) => isConstant)) {
    const values = operands.map(({ value }) => (overload.lazy ? () => value : value));
    const result = computed(analysis, site.node, gives, () => onAll(values));
    return result.isConstant ? changed(analysis, result, gives, admitResult) : result;
  }
  const plan = (checked: Expr): Plan => {
    if (overload.lazy) return planLazy(checked, implementationOf(chosen, operands));
    // The engine limits a call's arguments, and a list may have any number of items.
    if (overload.rest?.length && !waits) return gathering(onAll);
    return applying(implementationOf(chosen, operands), { isHandler: waits });
  };
  const result = analysis.operation(site.node, gives, tagOf(site), operands, plan, waits);
  return changed(analysis, result, gives, admitResult);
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
    const [tests, changes] = [fits.map((fit) => fit?.test), fits.map((fit) => fit?.change)];
    const run = changingOperands(implementationOf(each, operands), changes);
    const finish = chain(admitting(analysis, site, each), fit(each.gives, gives, means)?.change);
    return choosing(tests, finish ? finishing(run, finish, waits) : run, otherwise);
  }, refusing(site.label));
  const plan = (): Plan => applying(call, { isHandler: waits });
  return analysis.operation(site.node, gives, tagOf(site), operands, plan, waits);
}

const finishing = (run: Call, finish: Change, waits: boolean): Call =>
  waits ? async (...values) => finish(await run(...values)) : (...values) => finish(run(...values));

export function call(analysis: Analysis, site: Site, matches: readonly Match[], operands: readonly Typed[]): Typed {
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
