// Joins a language to CodeMirror 6. Copy this file into your product, and add `editorFor(formulas)` to the extensions.

import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { type Diagnostic, linter, lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import type { Checker, Problem } from "espalier";

/** What `defineFormulas` and `defineChecker` give. A language without types can leave out `complete` and `describe`. */
export interface EditorLanguage {
  tokens: Checker["tokens"];
  check(text: string): { readonly problems: readonly Problem[] };
  complete?(text: string, position: number): ReturnType<Checker["complete"]>;
  describe?(text: string, position: number): ReturnType<Checker["describe"]>;
}

/** Highlighting, completion, underlined problems with their suggestions, and the type on hover. */
export function editorFor(language: EditorLanguage): Extension {
  return [
    EditorView.decorations.compute(["doc"], ({ doc }) => highlights(language, doc.toString())),
    linter(({ state }) => language.check(state.doc.toString()).problems.map(diagnosticOf), { delay: 150 }),
    autocompletion({ override: [(context) => completions(language, context)], icons: false }),
    hoverTooltip((view, at, side) => description(language, view, side < 0 ? at - 1 : at), { hideOnChange: true }),
    keymap.of([{ key: "Mod-.", run: (view) => applyNearestSuggestion(language, view) }, ...lintKeymap]),
    theme,
  ];
}

/** Does nothing where the text has changed since the problem was found. */
export function applySuggestion(view: EditorView, { source, start, end }: Problem["span"], insert: string): void {
  if (view.state.doc.toString() !== source) return;
  view.dispatch({ changes: { from: start, to: end, insert }, selection: { anchor: start + insert.length } });
  view.focus();
}

function applyNearestSuggestion(language: EditorLanguage, view: EditorView): boolean {
  const { problems } = language.check(view.state.doc.toString());
  const cursor = view.state.selection.main.head;
  const distance = ({ span }: Problem): number => Math.max(span.start - cursor, cursor - span.end, 0);
  const [nearest] = problems.filter(({ suggestions }) => suggestions.length).sort((a, b) => distance(a) - distance(b));
  if (nearest?.suggestions[0] === undefined) return false;
  applySuggestion(view, nearest.span, nearest.suggestions[0]);
  return true;
}

function highlights(language: EditorLanguage, text: string): DecorationSet {
  const tokens = language.tokens(text);
  return Decoration.set(
    tokens.map(({ kind, start, end }) => Decoration.mark({ class: `cm-token-${kind}` }).range(start, end)),
  );
}

function diagnosticOf({ span, message, suggestions }: Problem): Diagnostic {
  const actions = suggestions.map((text) => ({
    name: text ? `Use ${text}` : "Remove",
    apply: (view: EditorView) => applySuggestion(view, span, text),
  }));
  return { from: span.start, to: span.end, severity: "error", message, actions };
}

function completions(language: EditorLanguage, { state, pos, explicit }: CompletionContext): CompletionResult | null {
  const offers = language.complete?.(state.doc.toString(), pos) ?? [];
  const [first] = offers;
  // Unasked, the list opens only within a name or after a dot.
  if (!first || !(explicit || first.start < pos || state.sliceDoc(pos - 1, pos) === ".")) return null;
  const options = offers.map(({ label, insert, type, help }) => ({ label, apply: insert, detail: type, info: help }));
  return { from: first.start, to: first.end, options, filter: false };
}

function description(language: EditorLanguage, view: EditorView, position: number): Tooltip | null {
  const found = language.describe?.(view.state.doc.toString(), Math.max(position, 0));
  if (!found) return null;
  const dom = Object.assign(document.createElement("div"), { className: "cm-description" });
  for (const line of found.signatures ? [...found.signatures, `→ ${found.type}`] : [found.type]) {
    dom.append(Object.assign(document.createElement("code"), { textContent: line }));
  }
  dom.append(found.help ?? "");
  return { pos: found.span.start, end: found.span.end, above: true, create: () => ({ dom }) };
}

const RED = "light-dark(#b3261e, #ff9d94)";

/** The colours follow the page's `color-scheme`. */
const theme = EditorView.theme({
  ".cm-content": { caretColor: "currentColor" },
  ".cm-token-name": { color: "light-dark(#17548f, #9cc8f5)" },
  ".cm-token-keyword, .cm-token-literal": { color: "light-dark(#7b35a8, #d5aef5)" },
  ".cm-token-number": { color: "light-dark(#9a4a00, #f2bd7e)" },
  ".cm-token-string": { color: "light-dark(#25683f, #8fd0a6)" },
  ".cm-token-comment": { color: "light-dark(#5d6a61, #9fada3)" },
  // CodeMirror's own underline is a data: image, which a strict Content-Security-Policy refuses.
  ".cm-lintRange-error": {
    backgroundImage: "none",
    textDecoration: `underline wavy ${RED}`,
    textDecorationSkipInk: "none",
    textUnderlineOffset: "0.25em",
  },
  ".cm-tooltip, .cm-panels": { backgroundColor: "Canvas", color: "CanvasText" },
  ".cm-tooltip": { maxWidth: "min(32rem, 90vw)" },
  ".cm-description": { padding: "4px 8px" },
  ".cm-description code": { display: "block" },
});
