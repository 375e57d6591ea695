// The printer trusts no text until the lexer has read it back, in its place.

import type { Syntax } from "../syntax/syntax.js";
import { Lexer, UNHEARD } from "../tokens/lexer.js";

/** Text that must be read back as one token. */
export interface Word {
  readonly text: string;
  readonly length: number;
  /** Whether the lexer's token means what this was written for. */
  readonly isRead: (lexer: Lexer) => boolean;
  /** What it stands for, for a refusal. */
  readonly what: () => string;
}

/** A plain string goes into the text unchecked: a space, or a part of a template. */
export type Piece = Word | string;

export const textOf = (piece: Piece): string => (typeof piece === "string" ? piece : piece.text);

export const wordOf = (text: string, isRead: Word["isRead"], what: Word["what"] = () => text): Word => ({
  text,
  length: text.length,
  isRead,
  what,
});

/** A word or symbol of a form. `rivalsLiterals` says that a literal could stand in its place. */
export function formWord(syntax: Syntax, text: string, rivalsLiterals: boolean): Word {
  const wanted = new Set([syntax.keyOf(text)]);
  return wordOf(text, (lexer) => {
    if (!rivalsLiterals) lexer.shorten(wanted);
    return wanted.has(lexer.text);
  });
}

export function readsBack(syntax: Syntax, word: Word, source = word.text, from = 0): boolean {
  const lexer = new Lexer(source, syntax, UNHEARD, { from });
  return lexer.start === from && word.isRead(lexer) && lexer.end === from + word.length;
}

/** Joins pieces, with a space after each word that would run into the next. It also gives a word that no space mends. */
export function joinPieces(syntax: Syntax, pieces: readonly Piece[]): [text: string, misread: Word | undefined] {
  const spaced = new Set<number>();
  for (;;) {
    const texts = pieces.map((piece, index) => textOf(piece) + (spaced.has(index) ? " " : ""));
    const text = texts.join("");
    const before = spaced.size;
    let offset = 0;
    let misread: Word | undefined;
    for (const [index, piece] of pieces.entries()) {
      if (typeof piece !== "string" && !readsBack(syntax, piece, text, offset)) {
        const touchesNext = !spaced.has(index) && (pieces[index + 1] ?? " ") !== " " && readsBack(syntax, piece);
        if (touchesNext) spaced.add(index);
        else misread ??= piece;
      }
      offset += (texts[index] as string).length;
    }
    if (spaced.size === before) return [text, misread];
  }
}
