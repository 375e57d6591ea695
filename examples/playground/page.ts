import { keepInAddress, stateInAddress } from "./address.js";
import { startAnalyst } from "./analyst.js";
import { draw } from "./drawing.js";
import { find, html } from "./elements.js";
import { LANGUAGES } from "./languages.js";
import { HINTS, LANGUAGE_NAMES, type LanguageName, PRESETS, type State } from "./presets.js";
import { listOf } from "./problems.js";
import { tableOf } from "./table.js";
import { TextBox } from "./text-box.js";
import type { Report } from "./worker.js";

const box = new TextBox(find("editor", HTMLElement), update);
const verdict = find("verdict", HTMLElement);
const variables = find("variables", HTMLTextAreaElement);
const analyse = startAnalyst(show);
let language: LanguageName;

function showVerdict({ problems, failure }: Report): void {
  const refusal = problems.length > 0 ? listOf(problems, box.view) : failure;
  verdict.className = refusal ? "refused" : "";
  verdict.replaceChildren(refusal ?? `✓ ${LANGUAGES[language].judge} accepts this.`);
  box.view.contentDOM.ariaInvalid = String(Boolean(refusal));
}

function showTree({ tree, problems }: Report): void {
  const drawing = html(
    "div",
    { className: "drawing", tabIndex: 0 },
    typeof tree === "object" ? draw(tree, problems[0]?.span) : (tree ?? ""),
  );
  find("tree", HTMLElement).replaceChildren(...(tree ? [html("h2", {}, "Tree"), drawing] : []));
  drawing.scrollLeft = (drawing.scrollWidth - drawing.clientWidth) / 2;
}

function showResults({ table, results }: Report): void {
  find("results", HTMLElement).replaceChildren(
    table ? tableOf(table) : "",
    ...results.flatMap((result) => [
      html("h2", {}, result.title),
      html("pre", { className: result.failed ? "problem" : "" }, result.text),
    ]),
  );
}

function show(report: Report, state: State): void {
  showVerdict(report);
  showTree(report);
  showResults(report);
  keepInAddress(state);
}

function update(): void {
  analyse({ language, text: box.text, variables: variables.value });
}

function readVariables(): void {
  box.speak(LANGUAGES[language].editing(variables.value));
  update();
}

function fill(newText: string, newVariables: string): void {
  box.reset(newText);
  variables.value = newVariables;
  readVariables();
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
// An id does not reach out of the editor's shadow root.
box.view.contentDOM.ariaDescribedByElements = [verdict];
variables.addEventListener("input", readVariables);
addEventListener("hashchange", () => load(stateInAddress()));
load(stateInAddress());
