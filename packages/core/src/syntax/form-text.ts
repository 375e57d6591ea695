import { fail } from "../errors.js";
import { childrenIn, holds, isWord, NAME, OPERAND, type Step, strideOf, VARIABLE, type Variant } from "./form.js";

/** The end of a group: what comes before it, its separator and its sign. */
const CLOSING = /^(.+)\}([^{}]*)([*+?])$/;
const NOTHING: Variant = { steps: [] };
const UNCOUNTABLE = "has children that could not be told apart by their count. Give each case a form and a tag";

export function refuseForm(text: string, fault: string): never {
  return fail("INVALID_ARGUMENT", `The form ${JSON.stringify(text)} ${fault}.`);
}

/** Every way to follow one of `firsts` with one of `seconds`. */
function joined(text: string, firsts: readonly Variant[], seconds: readonly Variant[]): Variant[] {
  return firsts.flatMap((first) =>
    seconds.map(({ steps, loop }) => {
      if (first.loop && loop) refuseForm(text, UNCOUNTABLE);
      const shift = first.steps.length;
      const shifted = loop && { ...loop, from: loop.from + shift, to: loop.to + shift };
      return { steps: [...first.steps, ...steps], loop: first.loop ?? shifted };
    }),
  );
}

/** The variants of a group, from those of its content. The fullest comes first. */
function closed(text: string, content: readonly Variant[], separator: string, sign: string): Variant[] {
  if (content.some(({ steps }) => childrenIn(steps) === 0)) refuseForm(text, UNCOUNTABLE);
  if (sign === "?") return separator ? refuseForm(text, "has a separator before ?") : [...content, NOTHING];
  const { steps, loop } = content[0] as Variant;
  if (content.length > 1 || loop) refuseForm(text, UNCOUNTABLE);
  const repeated = { steps, loop: { from: 0, to: steps.length, separator: separator || undefined } };
  return sign === "+" ? [repeated] : [repeated, NOTHING];
}

function checkCounts(text: string, variants: readonly Variant[]): void {
  // Where two loops can give the same count at all, they do so by this one.
  const most = Math.max(...variants.map((variant) => childrenIn(variant.steps) + strideOf(variant) ** 2));
  for (let count = 0; count <= 2 * most; count++) {
    if (variants.filter((variant) => holds(variant, count)).length > 1) refuseForm(text, UNCOUNTABLE);
  }
}

const PLACES = new Map<string, Step>([
  ["_", OPERAND],
  ["<name>", NAME],
  ["<variable>", VARIABLE],
]);

/** Reads the notation of forms. */
export function variantsOf(text: string): Variant[] {
  const outer: Variant[][] = [];
  let current = [NOTHING];
  for (let piece of text.split(/\s+/).filter(Boolean)) {
    for (; piece.length > 1 && piece.startsWith("{"); piece = piece.slice(1)) {
      outer.push(current);
      current = [NOTHING];
    }
    const closings: RegExpExecArray[] = [];
    for (let found = CLOSING.exec(piece); found; found = CLOSING.exec(piece)) {
      closings.unshift(found);
      piece = found[1] as string;
    }
    const step: Step = PLACES.get(piece) ?? piece;
    current = joined(text, current, [{ steps: [step] }]);
    for (const [, , separator = "", sign = ""] of closings) {
      const before = outer.pop() ?? refuseForm(text, "closes a group that it did not open");
      current = joined(text, before, closed(text, current, separator, sign));
    }
  }
  if (outer.length > 0) refuseForm(text, "leaves a group open. End it with }*, }+ or }?, or put a space after the {");
  if (current.some(({ steps }) => !steps.some(isWord)))
    refuseForm(text, "needs a word or a symbol that is always there");
  checkCounts(text, current);
  return current;
}
