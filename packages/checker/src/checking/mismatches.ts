// Saying why no overload fits.

import type { Expr } from "@espalier/core";
import { listOf } from "@espalier/core/internal";
import { fixedCount, type Overload } from "../overload.js";
import { wantedWords } from "../running/input.js";
import { holds, type Type, withoutNull } from "../typing/type.js";
import type { Analysis, Fault, Typed } from "./analysis.js";
import type { Match, Slot } from "./overloads.js";

/** An operator, a function or a method, at one place where it is used. */
export interface Site {
  readonly node: Expr;
  readonly kind: "operator" | "function" | "method";
  /** The tag, or the name as it was declared. */
  readonly name: string;
  /** What messages call it. */
  readonly label: string;
  readonly overloads: readonly Overload[];
  readonly operands: readonly Expr[];
  /** The leaf that holds a function's or a method's name. */
  readonly callee?: Expr;
}

const MOST_LISTED = 4;

const plural = (count: number | string, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function wrongCount({ kind, label, overloads, operands }: Site): Fault {
  const receiver = kind === "method" ? 1 : 0;
  const counts = new Set<number>();
  let open = Number.POSITIVE_INFINITY;
  for (const each of overloads) {
    if (each.rest?.length === 1) open = Math.min(open, each.takes.length - receiver);
    const most = fixedCount(each);
    for (let count = each.takes.length; count <= most; count++) counts.add(count - receiver);
    if (each.rest?.length) for (const times of [1, 2]) counts.add(most + times * each.rest.length - receiver);
  }
  const listed: (number | string)[] = [...counts].filter((count) => count < open).sort((a, b) => a - b);
  if (Number.isFinite(open)) listed.push(`${open} or more`);
  const goesOn = !Number.isFinite(open) && overloads.some(({ rest }) => rest?.length);
  const wanted = plural(listed.length === 1 ? (listed[0] as number) : listOf(listed.map(String)), "argument");
  return {
    code: "WRONG_ARITY",
    message: `${label} takes ${wanted}${goesOn ? " and so on" : ""}, but has ${operands.length - receiver}.`,
  };
}

/** A lambda is judged by what its body gives. */
function wrongOperand(analysis: Analysis, site: Site, operand: Typed, wanted: readonly Type[]): Fault {
  const { type, body } = operand;
  const lambdas = wanted.filter((each) => each.kind === "function");
  const listed = (all: readonly Type[]): string =>
    listOf([...new Set(all.map((each) => wantedWords(each, analysis.language.words)))]);
  if (!body || type.kind !== "function" || lambdas.length === 0) {
    const found = body ? "a lambda" : analysis.nameOf(type);
    const needed = lambdas.length === wanted.length ? "a lambda" : listed(wanted);
    return {
      code: "WRONG_TYPE",
      message: `${site.label} needs ${needed} here, but this is ${found}.`,
      at: operand.node,
    };
  }
  const alike = lambdas.filter(({ takes }) => takes.length === type.takes.length);
  if (alike.length === 0) {
    const needed = plural(lambdas[0]?.takes.length ?? 0, "parameter");
    const message = `${site.label} needs a lambda with ${needed}, but this one has ${type.takes.length}.`;
    return { code: "WRONG_ARITY", message, at: operand.node };
  }
  const needed = listed(alike.map(({ gives }) => gives));
  const message = `${site.label} needs this to give ${needed}, but it gives ${analysis.nameOf(body.type)}.`;
  return { code: "WRONG_TYPE", message, at: body.node };
}

function wrongCombination(analysis: Analysis, site: Site, operands: readonly Typed[]): Fault {
  const names = operands.map(({ type }) => analysis.nameOf(type));
  const listed = names.length > MOST_LISTED ? [...new Set(names)].slice(0, MOST_LISTED) : names;
  return { code: "WRONG_TYPE", message: `${site.label} cannot take ${listOf(listed, "and")}.` };
}

/** The fault of an operand that fits no overload, or `undefined` where it fits one. */
export function misfitAt(
  analysis: Analysis,
  site: Site,
  operand: Typed,
  index: number,
  matches: readonly Match[],
): Fault | undefined {
  const slots = matches.map(({ slots }) => slots[index] as Slot);
  if (slots.some((slot) => slot.fit)) return undefined;
  const wanted = slots.map((slot) => (slot.passesNull ? withoutNull(slot.wanted) : slot.wanted));
  return wrongOperand(analysis, site, operand, wanted);
}

/** A fault for each operand that fits no overload, or else one for the combination. */
export function mismatches(
  analysis: Analysis,
  site: Site,
  operands: readonly Typed[],
  matches: readonly Match[],
): Fault[] {
  const hasChoiceAt = (index: number): boolean =>
    new Set(matches.map(({ slots }) => withoutNull((slots[index] as Slot).wanted))).size > 1;
  // Which operand of `1 + "a"` is wrong depends on what was meant.
  const isShared = site.kind === "operator" && operands.length > 1 && operands.some((_, index) => hasChoiceAt(index));
  const isSound = operands.every(({ type }) => !holds(type, "unknown"));
  if (isShared && isSound) return [wrongCombination(analysis, site, operands)];
  const faults = operands.flatMap((operand, index) => misfitAt(analysis, site, operand, index, matches) ?? []);
  return faults.length > 0 || !isSound ? faults : [wrongCombination(analysis, site, operands)];
}
