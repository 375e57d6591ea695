import {
  impossibleValue,
  joinAsAnd,
  negativeRemainder,
  openFallback,
  textLessText,
  thousandsAsItems,
  tooManyDigits,
} from "./ambiguities.js";
import type { Advice } from "./place.js";
import {
  dateInArithmetic,
  decimalAsCount,
  fieldInBrackets,
  fieldOfList,
  foreignFunction,
  instantAsDay,
  limit,
  listWithoutLambda,
  resultMayBeNull,
  shortCall,
  textAsDate,
  textInArithmetic,
  totalOfOne,
} from "./remedies.js";

const AMBIGUITIES = [
  openFallback,
  negativeRemainder,
  thousandsAsItems,
  joinAsAnd,
  textLessText,
  tooManyDigits,
  impossibleValue,
];

const REMEDIES: readonly Advice[] = [
  // Thousands with a comma also show as an argument too many.
  (place, marks) => (place.problem?.code === "WRONG_ARITY" ? thousandsAsItems(place, marks) : undefined),
  fieldInBrackets,
  textInArithmetic,
  dateInArithmetic,
  instantAsDay,
  textAsDate,
  decimalAsCount,
  totalOfOne,
  resultMayBeNull,
  fieldOfList,
  listWithoutLambda,
  foreignFunction,
  shortCall,
  limit,
];

/** Nearly everything takes null, so to say that of what is needed would only be noise. */
const withoutOptional = (message: string): string =>
  message.replace(/(?<= needs ).*?(?=, but )/, (needed) =>
    needed.replaceAll("optional ", "").replace(/^(\w+) or \1\b/, "$1"),
  );

/** The checker shows this each operation and each problem. The first advice that applies is given. */
export const review: Advice = (found, marks) => {
  const problem = found.problem && { ...found.problem, message: withoutOptional(found.problem.message) };
  for (const advice of problem ? REMEDIES : AMBIGUITIES) {
    const given = advice({ ...found, problem }, marks);
    if (given !== undefined) return given;
  }
  return problem?.message;
};
