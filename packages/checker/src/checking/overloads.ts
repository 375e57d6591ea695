// Choosing among overloads.

import { type Overload, parameterAt } from "../overload.js";
import { Bindings } from "../typing/bindings.js";
import { COSTS, chain, dearer, EXACT, type Fit, fit, fitByConversion, isSameType, isSubtype } from "../typing/fit.js";
import { holds, mayBeNull, optionalOf, type Type, UNKNOWN } from "../typing/type.js";
import type { Analysis, Typed } from "./analysis.js";

/** How one operand meets one overload. */
export interface Slot {
  readonly wanted: Type;
  /** Absent where the operand does not fit. */
  readonly fit: Fit | undefined;
  /** Whether a null here gives the overload's `ifNull`. */
  readonly passesNull: boolean;
}

export interface Match {
  readonly overload: Overload;
  readonly slots: readonly Slot[];
  readonly gives: Type;
  /** `Infinity` where an operand does not fit. */
  readonly cost: number;
  /** Whether it runs while checking. */
  readonly folds: boolean;
}

/** A lambda that has not been checked yet is `undefined`. */
export type Operands = readonly (Typed | undefined)[];

function fitOperand(
  analysis: Analysis,
  operand: Typed,
  declared: Type,
  wanted: Type,
  converts: boolean,
): Fit | undefined {
  const { type, body } = operand;
  if (body) {
    if (type.kind !== "function" || declared.kind !== "function" || wanted.kind !== "function") return undefined;
    if (type.takes.length !== wanted.takes.length) return undefined;
    const isGiven = (taken: Type, index: number): boolean =>
      holds(taken, "unknown") || isSubtype(wanted.takes[index] as Type, taken);
    return type.takes.every(isGiven) ? fitOperand(analysis, body, declared.gives, wanted.gives, converts) : undefined;
  }
  const means = analysis.meansOf(operand);
  const found = (converts && type.kind === "dynamic" && fitByConversion(wanted, means)) || fit(type, wanted, means);
  // An implementation that names a record's fields gets them tested.
  return found && holds(declared, "record")
    ? { ...found, change: chain(found.change, means.copierFor(wanted)) }
    : found;
}

/** With `converts`, a dynamic operand may also fit by a conversion. */
export function match(analysis: Analysis, overload: Overload, operands: Operands, converts = false): Match {
  const takesNull = overload.ifNull !== undefined;
  const declaredAt = (index: number): Type => {
    const declared = parameterAt(overload, index);
    const operand = operands[index];
    return takesNull && operand && mayBeNull(operand.type) && declared.kind !== "function"
      ? optionalOf(declared)
      : declared;
  };
  const bindings = new Bindings();
  operands.forEach((operand, index) => {
    const declared = declaredAt(index);
    if (!operand?.body) operand && bindings.learn(declared, operand.type, analysis.meansOf(operand));
    else if (declared.kind === "function")
      bindings.learn(declared.gives, operand.body.type, analysis.meansOf(operand.body));
  });

  const folds = overload.pure === true && operands.every((operand) => operand?.isConstant);
  let cost = 0;
  const slots = operands.map((operand, index): Slot => {
    const declared = declaredAt(index);
    const wanted = bindings.fill(declared, folds);
    const passesNull =
      takesNull && !!operand && mayBeNull(operand.type) && parameterAt(overload, index).kind !== "optional";
    const waiting = declared.kind === "function" ? EXACT : undefined;
    const found = operand ? fitOperand(analysis, operand, declared, wanted, converts) : waiting;
    // An overload that says what null means comes before one that only passes it on.
    const priced = passesNull && operand.type.kind !== "dynamic" ? dearer(found, COSTS.optional) : found;
    cost += priced?.cost ?? Number.POSITIVE_INFINITY;
    return { wanted, fit: priced, passesNull };
  });
  const result = bindings.fill(overload.gives, folds);
  const givesNull = overload.ifNull === null && slots.some((slot) => slot.passesNull);
  return { overload, slots, gives: givesNull ? optionalOf(result) : result, cost, folds };
}

/** The matches that fit, the cheapest first, and otherwise as they were declared. */
export const ranked = (matches: readonly Match[]): Match[] =>
  matches.filter(({ cost }) => Number.isFinite(cost)).sort((a, b) => a.cost - b.cost);

const isCertain = ({ slots }: Match): boolean => slots.every((slot) => !slot.fit?.test);

/** Whether two overloads want the same of an operand. */
export const agreeAt = (a: Match, b: Match, index: number): boolean => {
  const [wanted, other] = [a, b].map(({ slots }) => (slots[index] as Slot).wanted) as [Type, Type];
  return isSameType(wanted, other) && !a.slots[index]?.fit?.change === !b.slots[index]?.fit?.change;
};

/** Of the ranked matches, those among which the values must choose. Mostly that is the first alone. */
export function contenders(analysis: Analysis, fitting: readonly Match[], operands: readonly Typed[]): Match[] {
  const best = fitting[0] as Match;
  const certain = fitting.find(isCertain);
  if (best === certain) return [best];
  // A lazy overload has no values to choose by.
  if (best.overload.lazy) return [certain ?? best];
  const isRival = (other: Match): boolean =>
    !other.overload.lazy && operands.every(({ body }, index) => !body || agreeAt(best, other, index));
  const rivals = fitting.filter(isRival);
  const mayConvert = analysis.language.conversions.length > 0;
  const converting = mayConvert ? rivals.map(({ overload }) => match(analysis, overload, operands, true)) : [];
  const dearerOnes = converting.filter((each, index) => each.cost > (rivals[index] as Match).cost);
  const all = ranked([...rivals, ...dearerOnes.filter(isRival)]);
  const last = all.findIndex(isCertain);
  return last < 0 ? all : all.slice(0, last + 1);
}

/** The type that all give, if they agree. */
export function commonResult(matches: readonly Match[]): Type | undefined {
  const first = matches[0]?.gives ?? UNKNOWN;
  return matches.every(({ gives }) => isSameType(gives, first)) ? first : undefined;
}
