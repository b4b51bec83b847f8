import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Problem } from "../messages.ts";
import { byId, element } from "./dom.ts";

/** Underlines each problem, and lists it too, for those who cannot hover. */
export function showProblems(editor: EditorView, problems: readonly Problem[]): void {
  const clamp = (offset: number): number => Math.min(offset, editor.state.doc.length);
  const diagnostics = problems.flatMap(({ java, severity, code, message, hint }) =>
    java ? [{ from: clamp(java[0]), to: clamp(java[1]), severity, source: code, message: `${message} ${hint}` }] : [],
  );
  editor.dispatch(setDiagnostics(editor.state, diagnostics));
  const rows = problems.map(({ java, severity, code, message, hint }) => {
    const onclick = (): void => {
      if (java) editor.dispatch({ selection: { anchor: clamp(java[0]) }, scrollIntoView: true });
      editor.focus();
    };
    const place = java ? `, line ${editor.state.doc.lineAt(clamp(java[0])).number}` : "";
    const label = element("b", { className: severity }, `${severity} ${code}${place}: `);
    return element("li", {}, element("button", { onclick }, label, `${message} `, element("span", {}, hint)));
  });
  byId("problems").replaceChildren(...rows);
}
