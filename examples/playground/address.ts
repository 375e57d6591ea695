// The state lives after the # of the address, so it is never sent to a server.

import { LANGUAGE_NAMES, PRESETS, type State } from "./presets.js";

const LONGEST_KEPT = 20_000;

export function stateInAddress(): State {
  const given = new URLSearchParams(location.hash.slice(1));
  // A link that has a text and names no language has always meant the calculator.
  const fallback = given.has("text") || given.has("variables") ? "calculator" : "formulas";
  const language = LANGUAGE_NAMES.find((name) => name === given.get("language")) ?? fallback;
  const [, text, variables] = PRESETS[language][0];
  return { language, text: given.get("text") ?? text, variables: given.get("variables") ?? variables };
}

export function keepInAddress(state: State): void {
  const fits = state.text.length + state.variables.length <= LONGEST_KEPT;
  history.replaceState(null, "", `#${new URLSearchParams(fits ? { ...state } : { language: state.language })}`);
}
