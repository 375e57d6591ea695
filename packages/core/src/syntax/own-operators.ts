// Checks a domain's operators and lambdas, and turns each into a form.

import { checkName, checkOptions, isObject, refuse } from "../arguments.js";
import { fail } from "../errors.js";
import { constants, isName } from "../names.js";
import { arityWanted, isSpelledOut, type Operator, operators } from "../operators/operator.js";
import { ACCESS, ASSIGNMENT, ATOM, POSTFIX, PREFIX } from "../operators/precedence.js";
import type { Fixity } from "../operators/table.js";
import type { FormSyntax, OperatorSyntax } from "./declaration.js";
import {
  childrenIn,
  type Form,
  isWord,
  NAME,
  OPERAND,
  type Step,
  spell,
  strideOf,
  takesName,
  type Variant,
} from "./form.js";
import { refuseForm, variantsOf } from "./form-text.js";
import type { Vocabulary } from "./vocabulary.js";

const SHARED = ["tag", "precedence", "associativity", "advice"];
const SYMBOLS = /^(?!\/[/*]|[.:]$|\?\.?$)[^\s\p{ID_Continue}\p{C}$()[\]{},;"'`]+$/u;

/** What the two kinds of declaration have in common. */
interface Outline {
  readonly text: string;
  readonly variants: readonly Variant[];
  readonly fixity: Fixity;
  /** The precedence where none is given. */
  readonly usual: number | undefined;
}

function outlineOfToken({ tag, token, fixity }: OperatorSyntax, vocabulary: Vocabulary): Outline {
  const user = `The operator ${tag}`;
  const isToken = (): boolean =>
    vocabulary.isDeclared || ((isName(token) || SYMBOLS.test(token)) && !constants.has(token));
  if (typeof token !== "string" || !isToken()) {
    refuse(user, "a token that is a word or a run of symbols, with no brackets, quotes or commas", token);
  }
  if (!["prefix", "infix", "postfix"].includes(fixity)) refuse(user, "the fixity prefix, infix or postfix", fixity);
  const builtIn = operators.get(tag);
  const arity = fixity === "infix" ? 2 : 1;
  if (tag === "terminal" || (builtIn && (builtIn.precedence >= ACCESS || arityWanted(builtIn, arity)))) {
    fail("WRONG_ARITY", `The built-in tag ${tag} cannot be written as a ${fixity} operator. Give it a tag of its own.`);
  }
  const steps = ([OPERAND, token, OPERAND] as const).slice(fixity === "prefix" ? 1 : 0, fixity === "postfix" ? 2 : 3);
  const text = steps.map((step) => (isWord(step) ? step : "_")).join(" ");
  return { text, variants: [{ steps }], fixity, usual: { prefix: PREFIX, postfix: POSTFIX, infix: undefined }[fixity] };
}

function outlineOf(text: string): Outline {
  const variants = variantsOf(text);
  const starts = variants.map(({ steps }) => steps[0] === OPERAND);
  if (starts.includes(!starts[0])) refuseForm(text, "must start with an operand either always or never");
  for (const { steps, loop } of variants) {
    const again = loop && !loop.separator ? [steps[loop.to - 1], steps[loop.from]] : [];
    const adjoins = (row: readonly (Step | undefined)[]): boolean =>
      row.some((step, at) => step === OPERAND && (row[at + 1] === OPERAND || takesName(row[at + 1])));
    if (adjoins(steps) || adjoins(again)) refuseForm(text, "needs a word or a symbol after an operand, to end it");
    if (loop?.from === 0 && !isWord(steps[0])) refuseForm(text, "cannot start with a list");
  }
  const isOpen = variants.some(({ steps }) => steps.at(-1) === OPERAND);
  if (starts[0]) return { text, variants, fixity: isOpen ? "infix" : "postfix", usual: undefined };
  return { text, variants, fixity: isOpen ? "prefix" : "literal", usual: isOpen ? undefined : ATOM };
}

function checkFit({ text, variants }: Outline, builtIn: Operator): void {
  for (const variant of variants) {
    const count = childrenIn(variant.steps);
    const wanted = arityWanted(builtIn, count) ?? arityWanted(builtIn, count + strideOf(variant));
    if (wanted) fail("WRONG_ARITY", `The form "${text}" does not fit the tag ${builtIn.tag}, which needs ${wanted}.`);
    const places = variant.steps.filter((step) => !isWord(step));
    const spelled = places.findIndex((step, index) => step !== NAME && isSpelledOut(builtIn, index));
    if (spelled >= 0) refuseForm(text, `needs <name> for child ${spelled} of ${builtIn.tag}`);
  }
}

function outlineOfForm({ tag, form, trailingSeparator }: FormSyntax): Outline {
  if (typeof form !== "string") refuse(`The operator ${tag}`, "a form that is a string", form);
  const outline = outlineOf(form);
  if (outline.variants.some(({ steps }) => takesName(steps[0])))
    refuseForm(form, "must start with a word, a symbol or _");
  if (trailingSeparator && !outline.variants.some(({ steps, loop }) => loop?.separator && isWord(steps[loop.to]))) {
    refuseForm(form, "has no list with a separator and a word after it, so it can have no trailing separator");
  }
  if (tag === "terminal") fail("WRONG_ARITY", "A terminal has no form. Declare a literal for it.");
  const builtIn = operators.get(tag);
  if (builtIn) checkFit(outline, builtIn);
  return outline;
}

function levelOf(user: string, what: string, given: unknown, most: number): number {
  const level = typeof given === "string" ? operators.get(given)?.precedence : given;
  if (typeof level === "number" && level >= ASSIGNMENT && level <= most) return level;
  return refuse(user, `${what} from 2 to ${Math.floor(most)}, or the tag of an operator to bind like`, given);
}

function formOf(outline: Outline, declared: Omit<FormSyntax, "form">, most: number, isForeign: boolean): Form {
  const { text, variants, fixity, usual } = outline;
  const { tag, associativity, advice, innerPrecedence: inner, trailingSeparator = false } = declared;
  const user = `The operator ${tag}`;
  if (![undefined, "left", "right", "none"].includes(associativity)) {
    refuse(user, "left or right grouping, or none", associativity);
  }
  if (advice !== undefined) checkName(user, advice, "advice");
  const operator = operators.get(tag);
  const level = declared.precedence ?? (operator ? tag : usual);
  const like = typeof level === "string" ? operators.get(level) : undefined;
  // Nothing can take an operand from a form that has words at both ends.
  const precedence = usual === ATOM ? ATOM : levelOf(user, "a precedence", level, most);
  return {
    tag,
    token: spell(variants),
    fixity,
    precedence,
    groupsRight: associativity ? associativity === "right" : (like?.groupsRight ?? false),
    writes: operator?.writes ?? false,
    standsAlone: associativity === "none",
    isForeign,
    text,
    variants,
    trailingSeparator,
    innerPrecedence: inner === undefined ? undefined : levelOf(user, "an innerPrecedence", inner, most),
    operator,
    role: undefined,
    advice,
  };
}

/** A token binds less tightly than a member does. */
const BELOW_ACCESS = ACCESS - 1e-9;

export function operatorForm(declared: OperatorSyntax | FormSyntax, vocabulary: Vocabulary): Form {
  const hasForm = isObject(declared) && "form" in declared;
  checkOptions("An operator", declared, [
    ...SHARED,
    ...(hasForm ? ["form", "innerPrecedence", "trailingSeparator"] : ["token", "fixity"]),
  ]);
  checkName("An operator", declared.tag, "a tag");
  const outline = hasForm
    ? outlineOfForm(declared as FormSyntax)
    : outlineOfToken(declared as OperatorSyntax, vocabulary);
  return formOf(outline, declared, hasForm ? ACCESS : BELOW_ACCESS, !vocabulary.isJavaScript);
}

export function lambdaForm(text: string, vocabulary: Vocabulary): Form {
  checkName("The option lambda", text, "a form");
  const outline = outlineOf(text);
  for (const { steps, loop } of outline.variants) {
    const body = steps.indexOf(OPERAND);
    const isSound = body > 0 && childrenIn(steps.slice(body)) === 1 && (!loop || loop.to <= body);
    if (!isSound) refuseForm(text, "needs a <name> for each parameter, and then one _ for the body");
  }
  const form = formOf(outline, { tag: "lambda", precedence: "assign" }, ACCESS, !vocabulary.isJavaScript);
  return { ...form, role: "lambda" };
}
