// The problems in a list, since a finger cannot hover over an underline.

import type { EditorView } from "@codemirror/view";
import type { Problem } from "espalier";
import { applySuggestion } from "./codemirror.js";
import { html } from "./elements.js";
import { clipped } from "./language.js";

const MOST_LISTED = 5;
const LONGEST_QUOTED = 60;

function itemOf({ span, message, suggestions }: Problem, view: EditorView): HTMLElement {
  const quoted = clipped(span.source.slice(span.start, span.end), LONGEST_QUOTED);
  const buttons = suggestions.map((text) =>
    html(
      "button",
      { type: "button", onclick: () => applySuggestion(view, span, text) },
      text ? `Use ${clipped(text, LONGEST_QUOTED)}` : "Remove",
    ),
  );
  return html("li", {}, quoted && html("mark", {}, quoted), html("span", {}, clipped(message)), ...buttons);
}

export function listOf(problems: readonly Problem[], view: EditorView): HTMLElement {
  const items = problems.slice(0, MOST_LISTED).map((problem) => itemOf(problem, view));
  if (problems.length > MOST_LISTED) items.push(html("li", {}, `And ${problems.length - MOST_LISTED} more.`));
  return html("ul", {}, ...items);
}
