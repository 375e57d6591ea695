import { POSTFIX } from "../operators/precedence.js";
import { type Form, isTrailing, isWord, type Step, takesName } from "../syntax/form.js";

const isSymbol = (step: Step | undefined): step is string => isWord(step) && !/\p{ID_Continue}/u.test(step);
const isOpener = (step: Step | undefined): boolean => isSymbol(step) && /[([{]$/.test(step);
const isCloser = (step: Step | undefined): boolean => isSymbol(step) && /^[)\]}]/.test(step);

/** Whether convention puts a space before the step at `index`. Words that would run together get one later. */
export function isSpacedBefore(form: Form, steps: readonly Step[], index: number): boolean {
  const [before, step] = [steps[index - 1], steps[index]];
  if (index === 0 || isOpener(before) || isCloser(step) || step === "," || step === ";") return false;
  if (before === "," || before === ";") return true;
  // `f(x)`, `a.f(x)`, `CAST(x AS t)` and `a?.[i]`, but `x IN (1, 2)`.
  if (isOpener(step) && (index === 1 || takesName(before) || before === "?.")) return false;
  if (!isSymbol(before) && !isSymbol(step)) return true;
  // `a.b` and `A1:B3`
  if (isTrailing(form) && form.precedence > POSTFIX && (index < 3 || takesName(step)))
    return isWord(before) && !isSymbol(before);
  // `{a: 1}`, but `a ? b : c`.
  if (step === ":") return isTrailing(form);
  // `|a|` and `|a| a + 1`
  if (isSymbol(step) && step === steps[0]) return false;
  // `-a` and `5%`
  return !((index === 1 && isSymbol(before)) || (index === steps.length - 1 && isSymbol(step)));
}
