import { isolateHistory } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { minimalSetup } from "codemirror";
import type { Range } from "../messages.ts";

const TOKENS = HighlightStyle.define([
  { tag: tags.keyword, class: "token-keyword" },
  { tag: [tags.typeName, tags.className], class: "token-type" },
  { tag: [tags.string, tags.character], class: "token-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "token-literal" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "token-function" },
  { tag: tags.comment, class: "token-comment" },
]);

/** Ranges with one class, which an edit clears. */
class Marks {
  private readonly effect = StateEffect.define<DecorationSet>();
  private readonly decoration: Decoration;
  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, docChanged }) =>
      effects.find((each) => each.is(this.effect))?.value ?? (docChanged ? Decoration.none : marks),
    provide: (field) => EditorView.decorations.from(field),
  });

  constructor(className: string) {
    this.decoration = Decoration.mark({ class: className });
  }

  show(view: EditorView, ranges: readonly Range[]): void {
    const marks = ranges.filter(([from, to]) => from < to).map(([from, to]) => this.decoration.range(from, to));
    view.dispatch({ effects: this.effect.of(Decoration.set(marks, true)) });
  }
}

export const MATCH = new Marks("match");
export const EXPLAINED = new Marks("explained");

/** Tab is left unbound, so that it moves the focus on. */
export function createEditor(parent: HTMLElement, label: string, extensions: Extension): EditorView {
  return new EditorView({
    parent,
    extensions: [
      extensions,
      minimalSetup,
      lineNumbers(),
      EditorView.lineWrapping,
      indentOnInput(),
      bracketMatching(),
      syntaxHighlighting(TOKENS),
      EditorView.contentAttributes.of({ "aria-label": label }),
      MATCH.field,
      EXPLAINED.field,
    ],
  });
}

/** One step of the history, so that undo brings the old text back. */
export function replaceText(view: EditorView, text: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: 0 },
    scrollIntoView: true,
    annotations: isolateHistory.of("full"),
  });
}

/** Changes only what differs, which keeps the reader's place. */
export function updateText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  const shared = Math.min(old.length, text.length);
  let from = 0;
  while (from < shared && old[from] === text[from]) from++;
  let tail = 0;
  while (from + tail < shared && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({ changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) } });
}

/** Scrolls the editor alone: on a narrow screen, CodeMirror's own way would move the page from under the cursor. */
export function reveal(view: EditorView, position: number): void {
  const { top, bottom } = view.lineBlockAt(position);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight) view.scrollDOM.scrollTop = top - clientHeight / 3;
}
