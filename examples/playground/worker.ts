// All work on the user's text happens here, so that the page can stop it.

import { MatchError, ParseError } from "espalier";
import { LANGUAGES } from "./languages.js";
import { MOST_DRAWN, type Outline, outlineOf } from "./outline.js";
import type { State } from "./presets.js";

export interface Report {
  /** The tree, or why there is no drawing of it. */
  readonly tree?: Outline | string;
  readonly refusal?: { readonly reason: string; readonly place?: { readonly start: number; readonly end: number } };
  readonly results: readonly { readonly title: string; readonly text: string; readonly failed: boolean }[];
}

const clipped = (text: string, limit = 5000): string => (text.length > limit ? `${text.slice(0, limit)}…` : text);
const messageOf = (error: unknown): string => clipped(error instanceof Error ? error.message : String(error));

function refusalOf(error: unknown): Report["refusal"] {
  const found = error instanceof MatchError ? error.explanation : error instanceof ParseError ? error : undefined;
  return found
    ? { reason: found.reason, place: { start: found.span.start, end: found.span.end } }
    : { reason: messageOf(error) };
}

function drawingOf({ language, text }: State): Report["tree"] {
  try {
    return (
      outlineOf(LANGUAGES[language].sketch(text)) ?? `The tree has more than ${MOST_DRAWN} nodes, too many to draw.`
    );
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

function analyse(state: State): Report {
  const { read, results } = LANGUAGES[state.language];
  const tree = drawingOf(state);
  let accepted = false;
  try {
    const checked = read(state.text);
    accepted = true;
    return { tree, results: Object.entries(results(checked, state.variables)).map((entry) => resultOf(...entry)) };
  } catch (error) {
    if (accepted) return { tree, results: [{ title: "Value", text: messageOf(error), failed: true }] };
    return { tree, refusal: refusalOf(error), results: [] };
  }
}

addEventListener("message", ({ data }: MessageEvent<State>) => postMessage(analyse(data)));
