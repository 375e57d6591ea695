// Which forms a domain has: its own, and the inherited ones that can stand beside them.

import { refuse } from "../arguments.js";
import { fail } from "../errors.js";
import { constants, reservedWords } from "../names.js";
import { type Automaton, automatonOf } from "./automaton.js";
import { type Form, isTrailing, isWord, OPERAND, wordsOf } from "./form.js";
import { refuseForm } from "./form-text.js";
import { javaScriptForms } from "./javascript.js";
import type { Vocabulary } from "./vocabulary.js";

type KeyOf = (word: string) => string;

/** The base's forms, less those that were taken away. Grouping parentheses always stay. */
export function baseForms({ isJavaScript, without }: Vocabulary): Form[] {
  const names = (form: Form, item: string): boolean => item === form.tag || item === form.token;
  for (const item of without) {
    const isKnown =
      reservedWords.has(item) ||
      constants.has(item) ||
      ["//", "/*"].includes(item) ||
      javaScriptForms().some((form) => form.role !== "group" && names(form, item));
    if (!isKnown) refuse("The option without", "tags, tokens or reserved words of JavaScript", item);
  }
  return javaScriptForms().filter(
    (form) => form.role === "group" || (isJavaScript && !without.some((item) => names(form, item))),
  );
}

/** The automata for forms that start an operand, for those that follow one, and for lambdas. */
export function automataOf(forms: readonly Form[], keyOf: KeyOf): [Automaton, Automaton, Automaton] {
  const lambdas = forms.filter((form) => form.role === "lambda");
  const leading = forms.filter((form) => form.role !== "lambda" && !isTrailing(form));
  return [
    automatonOf(leading, 0, keyOf),
    automatonOf(forms.filter(isTrailing), 1, keyOf),
    automatonOf(lambdas, 0, keyOf),
  ];
}

function refuseClash(first: Form, second: Form): never {
  if (first === second) refuseForm(first.text, "could be read in two ways. Put a word before each optional part");
  if (first.token === second.token && !first.token.includes(" ") && first.role !== "group" && second.role !== "group") {
    fail("INVALID_ARGUMENT", `The token ${first.token} is declared twice for one position. Keep one.`);
  }
  const rule = "Forms that start with the same word must bind alike, and then differ by a word";
  return fail("INVALID_ARGUMENT", `The forms "${first.text}" and "${second.text}" cannot be told apart. ${rule}.`);
}

/** Whether a lambda shows itself before its body: by a first word that starts nothing else, or a word of its own. */
function standsOut(lambda: Form, others: readonly Form[], keyOf: KeyOf): boolean {
  const variants = others.flatMap((form) => form.variants);
  const used = new Set(variants.flatMap(wordsOf).map(keyOf));
  const leading = new Set(variants.flatMap(({ steps: [first] }) => (isWord(first) ? keyOf(first) : [])));
  return lambda.variants.every(({ steps }) =>
    steps
      .slice(0, steps.indexOf(OPERAND))
      .some((step, index) => isWord(step) && !(index === 0 ? leading : used).has(keyOf(step))),
  );
}

/** A domain's own forms come first. Each hides the inherited ones that a parser could not tell from it. */
export function chooseForms(own: readonly Form[], inherited: readonly Form[], keyOf: KeyOf): Form[] {
  const hasLambda = own.some((form) => form.role === "lambda");
  const all = [...own, ...inherited.filter((form) => !(hasLambda && form.role === "lambda"))];
  const hidden = new Set<Form>();
  const clashes = own.length > 0 ? automataOf(all, keyOf).flatMap((automaton) => automaton.clashes) : [];
  for (const pair of clashes) {
    const older = pair.filter((form) => !own.includes(form) && form.role !== "group");
    if (older.length !== 1) refuseClash(...pair);
    hidden.add(older[0] as Form);
  }
  const kept = all.filter((form) => !hidden.has(form));
  const operators = kept.filter((form) => form.role !== "lambda");
  return kept.filter((form) => {
    if (form.role !== "lambda" || standsOut(form, operators, keyOf)) return true;
    return own.includes(form) && refuseForm(form.text, "cannot be told from an operator. Give it a word of its own");
  });
}
