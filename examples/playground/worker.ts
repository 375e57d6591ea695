// The user's text runs only here, so that the page can stop it.

import type { Problem } from "espalier";
import { clipped, type Language, messageOf, type Result, type Table } from "./language.js";
import { LANGUAGES } from "./languages.js";
import { MOST_DRAWN, type Outline, outlineOf } from "./outline.js";
import type { State } from "./presets.js";

export interface Report {
  /** The tree, or why there is no drawing of it. */
  readonly tree?: Outline | string;
  readonly problems: readonly Problem[];
  /** Why the worker gave no answer. */
  readonly failure?: string;
  readonly table?: Table;
  readonly results: readonly (Result & { readonly title: string })[];
}

function drawingOf({ sketch }: Language, text: string): Report["tree"] {
  if (!sketch) return undefined;
  try {
    return outlineOf(sketch(text)) ?? `The tree has more than ${MOST_DRAWN} nodes, too many to draw.`;
  } catch {
    // The verdict says what is wrong with the text.
    return undefined;
  }
}

function resultOf(title: string, compute: () => string): Report["results"][number] {
  try {
    return { title: clipped(title, 60), text: clipped(compute()), failed: false };
  } catch (error) {
    return { title: clipped(title, 60), text: messageOf(error), failed: true };
  }
}

function analyse({ language: name, text, variables }: State): Report {
  const language = LANGUAGES[name];
  const tree = drawingOf(language, text);
  const { problems } = language.editing(variables).check(text);
  try {
    const toShow = problems.length === 0 ? language.results?.(text, variables) : undefined;
    const results = Object.entries(toShow ?? {}).map((entry) => resultOf(...entry));
    return { tree, problems, results, table: language.table?.(text, variables) };
  } catch (error) {
    return { tree, problems, results: [{ title: "Value", text: messageOf(error), failed: true }] };
  }
}

addEventListener("message", ({ data }: MessageEvent<State>) => postMessage(analyse(data)));
