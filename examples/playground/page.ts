// Text reaches the page only through `append`, which never reads it as markup.

import { keepInAddress, stateInAddress } from "./address.js";
import { startAnalyst } from "./analyst.js";
import { draw } from "./drawing.js";
import { HINTS, LANGUAGE_NAMES, type LanguageName, PRESETS, type State } from "./presets.js";
import type { Report } from "./worker.js";

const AROUND = 60;

function find<E extends Element>(id: string, Kind: new () => E): E {
  const found = document.getElementById(id);
  if (found instanceof Kind) return found;
  throw new Error(`The page has no ${Kind.name} with the id ${id}.`);
}

function html<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}

const text = find("text", HTMLTextAreaElement);
const variables = find("variables", HTMLTextAreaElement);
let language: LanguageName;

function underlined(source: string, start: number, end: number): HTMLElement {
  const stop = Math.min(end, start + 2 * AROUND);
  const before = (start > AROUND ? "…" : "") + source.slice(Math.max(0, start - AROUND), start);
  const after = source.slice(stop, stop + AROUND) + (source.length > stop + AROUND ? "…" : "");
  // At the end of the text there is nothing to underline but a space.
  return html("pre", {}, before, html("mark", {}, source.slice(start, stop) || "\u00a0"), after);
}

function show({ tree, refusal, results }: Report, state: State): void {
  const verdict = find("verdict", HTMLElement);
  const place = refusal?.place;
  verdict.className = refusal ? "refused" : "";
  verdict.replaceChildren(
    place ? underlined(state.text, place.start, place.end) : "",
    refusal?.reason ?? `✓ The grammar of ${state.language} accepts this.`,
  );
  text.ariaInvalid = String(Boolean(refusal));

  const drawing = html(
    "div",
    { className: "drawing", tabIndex: 0 },
    typeof tree === "object" ? draw(tree, place) : (tree ?? ""),
  );
  find("tree", HTMLElement).replaceChildren(...(tree ? [html("h2", {}, "Tree"), drawing] : []));
  drawing.scrollLeft = (drawing.scrollWidth - drawing.clientWidth) / 2;

  find("results", HTMLElement).replaceChildren(
    ...results.flatMap((result) => [
      html("h2", {}, result.title),
      html("pre", { className: result.failed ? "problem" : "" }, result.text),
    ]),
  );
  keepInAddress(state);
}

const analyse = startAnalyst(show);
const update = (): void => analyse({ language, text: text.value, variables: variables.value });

function fill(newText: string, newVariables: string): void {
  text.value = newText;
  variables.value = newVariables;
  update();
}

function load(state: State): void {
  language = state.language;
  find(language, HTMLInputElement).checked = true;
  find("hint", HTMLElement).textContent = HINTS[language];
  find("presets", HTMLElement).replaceChildren(
    ...PRESETS[language].map(([title, ...contents]) =>
      html("button", { type: "button", onclick: () => fill(...contents) }, title),
    ),
  );
  fill(state.text, state.variables);
}

for (const name of LANGUAGE_NAMES) {
  const [, firstText, firstVariables] = PRESETS[name][0];
  const onchange = (): void => load({ language: name, text: firstText, variables: firstVariables });
  find("languages", HTMLElement).append(
    html("label", {}, html("input", { type: "radio", name: "language", id: name, onchange }), name),
  );
}
text.addEventListener("input", update);
variables.addEventListener("input", update);
addEventListener("hashchange", () => load(stateInAddress()));
load(stateInAddress());
