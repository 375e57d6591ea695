// What people type or paste in place of JavaScript, and what to tell them.

const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/[“”„‟«»‘’‚‛]/, "is a curly quote. Use straight quotes, \" or '"],
  [/[×·⋅∗✕]/, "is a multiplication sign. Write *"],
  [/[÷∕⁄]/, "is a division sign. Write /"],
  [/[−–—‐‑]/, "is a Unicode minus or dash. Write the plain hyphen, -"],
  [/≤/, "is not an operator. Write <="],
  [/≥/, "is not an operator. Write >="],
  [/≠/, "is not an operator. Write !=="],
  [/[²³]/, "is a superscript. Write a power with **"],
  [/[\uff01-\uff5e]/, "is a full-width character. Write its plain form"],
  [/[\0\ufffd]/, "is a sign of text that was decoded in the wrong encoding. Read it again in the right one"],
  [/\p{C}/u, "is an invisible character. Delete it"],
];

export function strayCharacter(char: string): string {
  const code = `U+${(char.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0")}`;
  const hint = LOOK_ALIKES.find(([pattern]) => pattern.test(char))?.[1] ?? "has no meaning here";
  return `${/\p{C}/u.test(char) ? code : `The character ${char} (${code})`} ${hint}.`;
}

const WORD_OPERATORS = new Map([
  ["and", "&&"],
  ["or", "||"],
  ["not", "!"],
  ["mod", "%"],
  ["is", "==="],
]);

export function wordForOperator(word: string): string | undefined {
  const token = WORD_OPERATORS.get(word.toLowerCase());
  return token && `${word} is not an operator. Write ${token} in its place.`;
}

const UNSUPPORTED = new Map([
  ["=>", "An arrow function"],
  ["function", "A function"],
  ["class", "A class"],
  ["...", "Spread (...)"],
]);

/** The refusal of JavaScript that has no place in an expression tree, for a token that starts it. */
export const unsupported = (token: string): string =>
  `${UNSUPPORTED.get(token) ?? token} is not supported in an expression.`;
