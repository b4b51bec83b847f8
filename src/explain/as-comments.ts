/** A module's explanations as line comments, so that the module with them is still TypeScript. */
import type { CompiledModule } from "../project/compilation.ts";
import { lineAndColumn } from "../syntax/lines.ts";
import { RULES, type RuleName } from "./rules.ts";

const WIDTH = 100;
const LONGEST_EXCERPT = 60;

/** Each rule is stated once, in the order of its first use, and followed by its places. */
export function explanationsAsComments({ sourcePath, javaText, explanations }: CompiledModule): string {
  if (javaText === undefined || explanations === undefined) return "";
  if (explanations.length === 0) return "\n// No Java rule needs explaining here.\n";
  const file = { path: sourcePath, text: javaText };
  const places = new Map<RuleName, string[]>(explanations.map(({ rule }) => [rule, []]));
  for (const { rule, java } of explanations) {
    const { line, column } = lineAndColumn(file, java[0]);
    places.get(rule)!.push(`    ${oneLine(sourcePath)}:${line}:${column}  ${excerpt(javaText.slice(...java))}`);
  }
  const blocks = [...places].map(([rule, lines]) => {
    const { title, why, plainJavaScript, jls } = RULES[rule];
    return [`${title} (JLS §${jls})`, ...wrapped(why), ...wrapped(`In plain JavaScript: ${plainJavaScript}`), ...lines];
  });
  return blocks.map((lines) => `\n${lines.map((line) => `// ${line}\n`).join("")}`).join("");
}

/** Any of JavaScript's line ends would close the comment, and a control character could drive the terminal. */
const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ");

function excerpt(java: string): string {
  const characters = [...oneLine(java)];
  return characters.length > LONGEST_EXCERPT
    ? `${characters.slice(0, LONGEST_EXCERPT - 3).join("")}...`
    : characters.join("");
}

/** Code in backquotes stays on one line. */
function wrapped(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.match(/(?:`[^`]*`|\S)+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(`  ${word}`);
  }
  return lines;
}
