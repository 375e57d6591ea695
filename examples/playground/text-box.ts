// The playground's own editor: CodeMirror, with this page's look and under this page's policy.

import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { type EditorLanguage, editorFor } from "./codemirror.js";

const theme = EditorView.theme({
  "&": { border: "1px solid var(--line)", borderRadius: "0.4rem", backgroundColor: "var(--page)" },
  "&.cm-focused": { outline: "2px solid var(--green)", outlineOffset: "2px" },
  ".cm-scroller": { maxHeight: "12rem", overflow: "auto", font: "1rem / 1.6 var(--mono)" },
  ".cm-content": { padding: "0.5rem 0" },
  ".cm-line": { padding: "0 0.6rem" },
  ".cm-tooltip": { border: "1px solid var(--line)", boxShadow: "0 2px 8px #0003", fontSize: "0.9rem" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "0.3rem 0.6rem" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--leaf)", color: "inherit" },
  ".cm-completionDetail": { color: "var(--faint)", fontStyle: "normal", marginLeft: "1em" },
  ".cm-diagnostic-error": { borderLeftColor: "var(--red)" },
  ".cm-diagnosticAction": {
    padding: "0.1rem 0.6rem",
    border: "1px solid var(--line)",
    background: "var(--leaf)",
    color: "inherit",
  },
  code: { font: "0.85rem / 1.5 var(--mono)" },
});

/** Left to itself, Chromium keeps the colour of the text that is typed over in an inline style, which the policy refuses. */
function typeOverSelection(event: InputEvent, view: EditorView): boolean {
  if (event.inputType !== "insertText" || event.data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(event.data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

export class TextBox {
  readonly view: EditorView;
  readonly #language = new Compartment();
  readonly #extensions: Extension;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#extensions = [
      theme,
      this.#language.of([]),
      history(),
      // None of these takes Tab, so it moves on as it does elsewhere.
      keymap.of([...standardKeymap, ...historyKeymap]),
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ id: "text", "aria-label": "Expression" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ];
    // In a document CodeMirror adds a <style>, which the policy refuses. In a shadow root it needs none.
    this.view = new EditorView({ parent: host.attachShadow({ mode: "open" }) });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts afresh, with nothing to undo and no language. */
  reset(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
  }

  speak(language: EditorLanguage): void {
    this.view.dispatch({ effects: this.#language.reconfigure(editorFor(language)) });
  }
}
