import type { Expr } from "espalier";
import type { EditorLanguage } from "./codemirror.js";

export interface Result {
  readonly text: string;
  readonly failed: boolean;
}

/** Rows of data, and what the text gives for each. While the text has a problem, nothing is computed. */
export interface Table {
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  /** The computed column's type. */
  readonly type: string | undefined;
  readonly rows: readonly { readonly cells: readonly string[]; readonly computed: Result | undefined }[];
}

/** All that the playground needs of a language. `variables` is the text of the second box. */
export interface Language {
  /** What accepts or refuses a text, in words. */
  readonly judge: string;
  /** The page calls these functions too, and cannot stop them, so they only read and check. */
  editing(variables: string): EditorLanguage;
  /** The tree, whether or not the language accepts it. */
  sketch?(text: string): Expr;
  /** What to show for a text that has no problem, by title. Each may fail alone. */
  results?(text: string, variables: string): Record<string, () => string>;
  table?(text: string, variables: string): Table;
}

export const clipped = (text: string, limit = 5000): string =>
  text.length > limit ? `${text.slice(0, limit)}…` : text;

export const messageOf = (error: unknown): string => clipped(error instanceof Error ? error.message : String(error));
