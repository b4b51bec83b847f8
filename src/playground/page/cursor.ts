/** Highlights the code that matches the cursor, and explains it. */
import type { EditorView } from "@codemirror/view";
import { jlsUrl, type Rule, RULES } from "../../explain/rules.ts";
import type { Range, Translation } from "../messages.ts";
import { byId, element } from "./dom.ts";
import { EXPLAINED, MATCH, reveal } from "./editors.ts";

export type Side = "java" | "typescript";

const lengthOf = ([start, end]: Range): number => end - start;
const holds = ([start, end]: Range, offset: number): boolean => start <= offset && offset <= end;

export function followCursor(editors: Record<Side, EditorView>, side: Side, translation: Translation): void {
  const cursor = editors[side].state.selection.main.head;
  const [link] = translation.links
    .filter((each) => holds(each[side], cursor))
    .sort((a, b) => lengthOf(a[side]) - lengthOf(b[side]));
  MATCH.show(editors.java, link ? [link.java] : []);
  MATCH.show(editors.typescript, link ? [link.typescript] : []);
  const other = side === "java" ? "typescript" : "java";
  if (link) reveal(editors[other], link[other][0]);

  const offset = side === "java" ? cursor : link?.java[0];
  const rules = offset === undefined ? [] : rulesAt(editors.java, translation, offset);
  byId("explanation").replaceChildren(...rules.map(articleOf));
}

/** A span of several lines, such as a class, is underlined on its first. */
export function underlineExplained(editor: EditorView, { explanations }: Translation): void {
  const firstLines = explanations.map(({ java: [from, to] }): Range => [
    from,
    Math.min(to, editor.state.doc.lineAt(from).to),
  ]);
  EXPLAINED.show(editor, firstLines);
}

/** The rules around the offset, innermost first, and then the others that start on its line. */
function rulesAt(editor: EditorView, { explanations }: Translation, offset: number): Rule[] {
  const { from, to } = editor.state.doc.lineAt(offset);
  const around = explanations
    .filter(({ java }) => holds(java, offset))
    .sort((a, b) => lengthOf(a.java) - lengthOf(b.java));
  const onLine = explanations.filter(({ java }) => holds([from, to], java[0]));
  const rules: Readonly<Record<string, Rule>> = RULES;
  return [...new Set([...around, ...onLine].map(({ rule }) => rules[rule]))];
}

function articleOf({ title, why, plainJavaScript, jls }: Rule): HTMLElement {
  const section = element("a", { href: jlsUrl(jls), target: "_blank", rel: "noreferrer" }, `JLS §${jls}`);
  return element(
    "article",
    {},
    element("h3", {}, ...withCode(title), " ", section),
    element("p", {}, ...withCode(why)),
    element("p", {}, element("b", {}, "In plain JavaScript: "), ...withCode(plainJavaScript)),
  );
}

function withCode(text: string): (Node | string)[] {
  return text.split("`").map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}
