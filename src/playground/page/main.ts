/** Puts the page together. */
import { java as javaLanguage } from "@codemirror/lang-java";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { indentUnit } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { GALLERY } from "../gallery.ts";
import type { Translation } from "../messages.ts";
import { CompilerClient } from "./compiler-client.ts";
import { followCursor, type Side, underlineExplained } from "./cursor.ts";
import { byId, element } from "./dom.ts";
import { createEditor, replaceText, updateText } from "./editors.ts";
import { decodeLink, encodeLink, type Shared } from "./link.ts";
import { showProblems } from "./problems.ts";
import { RunPanel } from "./run-panel.ts";
import { setUpTheme } from "./theme.ts";

const TYPING_PAUSE_MILLIS = 150;

const gallery = byId<HTMLSelectElement>("gallery");
const argumentLine = byId<HTMLInputElement>("arguments");
const notice = byId("notice");
const status = byId("translation-status");
const runPanel = new RunPanel();
const compiler = new CompilerClient(() => {
  notice.textContent = "The compiler could not start. Check the connection, and load the page again.";
});

/** Undefined while the Java is newer than the TypeScript. */
let translation: Translation | undefined;
let isTranslating = false;
let pause: number | undefined;

const editors: Record<Side, EditorView> = {
  java: createEditor(byId("java"), "Java", [javaLanguage(), indentUnit.of("    "), watch("java")]),
  typescript: createEditor(byId("typescript"), "TypeScript", [
    typescriptLanguage,
    EditorState.readOnly.of(true),
    // It takes a cursor, but should not bring up a phone's keyboard.
    EditorView.contentAttributes.of({ inputmode: "none" }),
    watch("typescript"),
  ]),
};

const source = (): string => editors.java.state.doc.toString();

function watch(side: Side): ReturnType<typeof EditorView.updateListener.of> {
  return EditorView.updateListener.of(({ docChanged, selectionSet }) => {
    if (side === "java" && docChanged) onEdit();
    else if (selectionSet && translation) followCursor(editors, side, translation);
  });
}

function onEdit(): void {
  translation = undefined;
  notice.textContent = "";
  gallery.value = GALLERY.find((example) => example.source === source())?.title ?? "";
  byId("typescript").ariaBusy = "true";
  clearTimeout(pause);
  pause = setTimeout(() => {
    void translate();
    // So that loading the page again loses nothing.
    if (location.hash !== "" || source() !== GALLERY[0].source) void saveInAddress();
  }, TYPING_PAUSE_MILLIS);
}

/** One request at a time, and only the newest text's answer is shown. */
async function translate(): Promise<void> {
  if (isTranslating) return;
  isTranslating = true;
  const asked = source();
  const answer = await compiler.ask("translate", asked);
  isTranslating = false;
  if (asked !== source()) return translate();

  const { typescript, problems } = answer;
  if (typescript !== undefined) updateText(editors.typescript, typescript);
  byId("typescript").classList.toggle("stale", typescript === undefined);
  byId("typescript").ariaBusy = "false";
  status.textContent = typescript === undefined ? "Out of date: the Java has errors" : "";
  showProblems(editors.java, problems);
  translation = answer;
  underlineExplained(editors.java, answer);
  followCursor(editors, "java", answer);
}

async function saveInAddress(): Promise<void> {
  history.replaceState(null, "", await encodeLink({ source: source(), arguments: argumentLine.value }));
}

async function copyLink(): Promise<void> {
  await saveInAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    notice.textContent = "The link is copied. It holds the source, and runs nothing until Run is pressed.";
  } catch {
    notice.textContent = "The link is in the address bar. Copy it from there.";
  }
}

function open(shared: Shared): void {
  runPanel.clear();
  argumentLine.value = shared.arguments;
  replaceText(editors.java, shared.source);
}

async function openAddress(): Promise<void> {
  const shared = await decodeLink(location.hash);
  if (shared) return open(shared);
  if (source() === "") open({ source: GALLERY[0].source, arguments: "" });
  if (location.hash !== "") notice.textContent = "This link is cut short, too large, or from a newer playground.";
}

function run(): void {
  void runPanel.run(compiler.ask("prepare", source()), argumentLine.value);
}

function onKey(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey || event.target === argumentLine)) return;
  event.preventDefault();
  event.stopPropagation();
  run();
}

gallery.append(...GALLERY.map(({ title }) => element("option", {}, title)));
gallery.onchange = () => open({ source: GALLERY[gallery.selectedIndex - 1].source, arguments: "" });
argumentLine.onchange = saveInAddress;
byId("run").onclick = run;
byId("share").onclick = copyLink;
setUpTheme(byId("theme"));
// Before the editor, which has its own use for Ctrl+Enter.
addEventListener("keydown", onKey, { capture: true });
addEventListener("hashchange", openAddress);
void openAddress();
