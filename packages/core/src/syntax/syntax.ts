import { refuse } from "../arguments.js";
import { rulesOf } from "../domains/domain.js";
import { constants, isName, reservedWords } from "../names.js";
import { ASSIGNMENT } from "../operators/precedence.js";
import type { Domain } from "../types/domain.js";
import type { State } from "./automaton.js";
import { automataOf, baseForms, chooseForms } from "./choose-forms.js";
import type { FormSyntax, OperatorSyntax, SyntaxOptions } from "./declaration.js";
import { type Form, wordsOf } from "./form.js";
import { refuseForm } from "./form-text.js";
import { javaScriptForms } from "./javascript.js";
import { lambdaForm, operatorForm } from "./own-operators.js";
import { endOfMatch, JAVASCRIPT, matchesWhole, PLAIN_NAME, type Vocabulary, vocabularyOf } from "./vocabulary.js";

/** One domain's syntax, arranged for reading and writing. Words are looked up by their keys. */
export interface Syntax {
  readonly vocabulary: Vocabulary;
  /** The forms that the domain and its ancestors declared, and still have. */
  readonly declared: readonly Form[];
  /** Every form, by its tag. The one to write comes first. */
  readonly formsByTag: ReadonlyMap<string, readonly Form[]>;
  readonly keyOf: (word: string) => string;
  /** By first word: the forms that start an operand, and those that follow one. */
  readonly leading: ReadonlyMap<string, State>;
  readonly trailing: ReadonlyMap<string, State>;
  readonly lambda: State;
  /** Whether its lambdas are its own, and not JavaScript's arrows. */
  readonly declaresLambda: boolean;
  /** The words and symbols of all forms, as they were declared. */
  readonly words: ReadonlyMap<string, string>;
  /** Those that may follow an operand. */
  readonly afterOperand: ReadonlySet<string>;
  /** Those that end some operand although they are operators. */
  readonly stops: ReadonlySet<string>;
  /** What is no variable: the words of forms, and reserved words. */
  readonly keywords: ReadonlySet<string>;
  readonly constants: ReadonlyMap<string, unknown>;
  /** The words made of symbols, by the code of their first character, longest first. */
  readonly symbols: ReadonlyMap<number, readonly string[]>;
  /** The pattern of a name. It is absent for JavaScript's names, which may have escapes. */
  readonly names: RegExp | undefined;
  readonly comments: readonly RegExp[];
}

// `=>`, `...` and `;` are read, if only to be refused by name.
const JAVASCRIPT_PUNCTUATION = [")", "]", "}", ",", ":", ";", "=>", "..."];
const JAVASCRIPT_COMMENTS = new Map([
  ["//", /\/\/.*/y],
  ["/*", /\/\*[\s\S]*?\*\//y],
]);
const SYMBOL = /^[^\s\p{ID_Continue}\p{C}]+$/u;

const asItIs = (word: string): string => word;
const inAnyCase = (word: string): string => (SYMBOL.test(word) ? word : word.toLowerCase());

function grouped<Key, Item>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

/** Picks out the words that are made of symbols, and refuses one that the lexer would never find. */
function symbolsOf(forms: readonly Form[], names: RegExp | undefined, comments: readonly RegExp[]): string[] {
  const isNameLike = (word: string): boolean =>
    names ? matchesWhole(names, word) || matchesWhole(PLAIN_NAME, word) : isName(word);
  return forms.flatMap((form) =>
    form.variants.flatMap(wordsOf).filter((word) => {
      if (comments.some((comment) => endOfMatch(comment, `a ${word}`, 2) > 2)) {
        refuseForm(form.text, `has ${word}, which starts a comment`);
      }
      if (isNameLike(word)) return false;
      return (
        SYMBOL.test(word) || refuseForm(form.text, `has ${JSON.stringify(word)}, which is no word or run of symbols`)
      );
    }),
  );
}

function arranged(vocabulary: Vocabulary, own: readonly Form[], inherited: readonly Form[]): Syntax {
  const { isJavaScript, without, ignoreCase } = vocabulary;
  const keyOf = ignoreCase ? inAnyCase : asItIs;
  const isKept = (word: string): boolean => isJavaScript && !without.includes(word);
  const forms = chooseForms(own, inherited, keyOf);
  const [leading, trailing, lambda] = automataOf(forms, keyOf);

  const edges = [leading, trailing, lambda].flatMap(({ states }) => states.flatMap(({ operand }) => operand ?? []));
  for (const edge of edges) {
    const lowest = Math.min(edge.level, ASSIGNMENT);
    const stops = edge.ends.filter((word) => (trailing.start.words.get(word)?.form.precedence ?? 0) >= lowest);
    if (stops.length > 0) edge.stops = stops;
  }

  const names = vocabulary.names ?? (isJavaScript ? undefined : PLAIN_NAME);
  const comments = [...JAVASCRIPT_COMMENTS].flatMap(([start, pattern]) => (isKept(start) ? pattern : []));
  comments.unshift(...vocabulary.comments);
  const symbols = [...new Set([...symbolsOf(forms, names, comments), ...(isJavaScript ? JAVASCRIPT_PUNCTUATION : [])])];
  const declared = forms.filter((form) => !javaScriptForms().includes(form));
  const words = forms.flatMap((form) => form.variants.flatMap(wordsOf));
  return {
    vocabulary,
    declared,
    formsByTag: grouped(forms, (form) => form.tag),
    keyOf,
    leading: leading.start.words,
    trailing: trailing.start.words,
    lambda: lambda.start,
    declaresLambda: declared.some((form) => form.role === "lambda"),
    words: new Map(words.toReversed().map((word) => [keyOf(word), word])),
    afterOperand: new Set([...trailing.start.words.keys(), ...edges.flatMap((edge) => edge.ends)]),
    stops: new Set(edges.flatMap((edge) => edge.stops ?? [])),
    keywords: new Set([...words, ...[...reservedWords].filter(isKept), ...vocabulary.reserved].map(keyOf)),
    constants: new Map([...constants].filter(([word]) => isKept(word))),
    symbols: grouped(
      symbols.sort((a, b) => b.length - a.length),
      (symbol) => symbol.charCodeAt(0),
    ),
    names,
    comments,
  };
}

let javaScript: Syntax | undefined;

export function syntaxOf(domain: Domain): Syntax {
  const { syntax } = rulesOf(domain);
  if (syntax) return syntax;
  javaScript ??= arranged(JAVASCRIPT, [], javaScriptForms());
  return javaScript;
}

/** A domain's syntax, from its declaration and its parent's syntax. */
export function declareSyntax(
  options: SyntaxOptions | undefined,
  operators: readonly (OperatorSyntax | FormSyntax)[],
  parent: Syntax,
): Syntax {
  if (!Array.isArray(operators)) refuse("The option operators", "an array", operators);
  const vocabulary = vocabularyOf(options, parent.vocabulary);
  const own = [
    ...operators.map((operator) => operatorForm(operator, vocabulary)),
    ...[options?.lambda ?? []].flat().map((text) => lambdaForm(text, vocabulary)),
  ];
  const base = baseForms(vocabulary);
  // The parent's forms hide some of the base's, whichever base this domain has.
  const inherited = chooseForms(parent.declared, base, vocabulary.ignoreCase ? inAnyCase : asItIs);
  return arranged(vocabulary, own, inherited);
}
