/** Takes the Java out of Markdown. */

const FENCE = /^[^\S\r\n]*(?:`{3,}|~{3,})[^\S\r\n]*([\w+#-]*)[^`;\r\n]*$/gm;
const CODE_LINE = /[;{}][^\S\r\n]*$/m;

export interface Unfenced {
  /** As long as the original, with spaces for all that is not Java. */
  readonly text: string;
  /** Of the first fence. */
  readonly start: number;
  readonly end: number;
  readonly hasProse: boolean;
}

const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");

/** Gives nothing where the first fence could stand in valid Java: in a comment or a text block, or as `~` operators. */
export function unfence(text: string): Unfenced | undefined {
  if (!text.includes("```") && !text.includes("~~~")) return undefined;
  const fences = [...text.matchAll(FENCE)];
  if (fences.length === 0) return undefined;
  const { index: start, 0: opening } = fences[0];
  const above = text.slice(0, start);
  if (/\/\*|"""/.test(above) || (opening.includes("~~~") && above.trim() !== "")) return undefined;

  const isJava = (fence: RegExpExecArray): boolean => /^j(?:ava|shell)/i.test(fence[1]);
  const hasLabelledJava = fences.some(isJava);
  // A paste may begin inside the fence, and then has only its end.
  const startsInside = fences.length % 2 === 1 && fences[0][1] === "" && CODE_LINE.test(above);
  let kept = "";
  let hasProse = false;
  for (let index = 0; index <= fences.length; index++) {
    const piece = text.slice(kept.length, fences.at(index)?.index);
    const isInside = (index % 2 === 1) !== startsInside;
    const isCode = isInside ? index === 0 || isJava(fences[index - 1]) || !hasLabelledJava : CODE_LINE.test(piece);
    hasProse ||= !isCode && piece.trim() !== "";
    kept += (isCode ? piece : blank(piece)) + blank(fences.at(index)?.[0] ?? "");
  }
  return { text: kept, start, end: start + opening.length, hasProse };
}
