/** A test's body becomes a nameless function, so a stack trace gets its name from the lines of the Java. */
import { COMMENT_OR_LITERAL } from "./needed-sources.ts";

export interface MethodLines {
  /** The binary name. */
  readonly className: string;
  readonly name: string;
  /** From its opening brace to its closing one. */
  readonly first: number;
  readonly last: number;
}

type Block = { readonly className: string; readonly name?: string; readonly first: number } | undefined;

const CLASS_HEADER = /(?<![.\w])(?:class|interface|enum|record)\s+([\p{ID_Continue}$]+)/u;
const METHOD_HEADER = /([\p{ID_Continue}$]+)\s*\(\)\s*(?:throws\s[^(=]*)?$/u;

/** The methods of the file's top-level and member classes. */
export function methodLinesOf(text: string): MethodLines[] {
  const code = text.replace(COMMENT_OR_LITERAL, (found) => ` ${found.replace(/[^\n]+/g, "")}`);
  const packagePrefix = /\bpackage\s+([^;]+);/.exec(code)?.[1].replace(/\s/g, "").concat(".") ?? "";
  const methods: MethodLines[] = [];
  const blocks: Block[] = [];
  // `header` is the text since the last statement or brace, without what stands in parentheses.
  let [line, parentheses, header] = [1, 0, ""];
  const open = (): Block => {
    const outer = blocks.at(-1);
    if (blocks.length > 0 && (outer === undefined || outer.name !== undefined)) return undefined;
    const type = CLASS_HEADER.exec(header)?.[1];
    if (type) return { className: outer ? `${outer.className}$${type}` : packagePrefix + type, first: line };
    const name = METHOD_HEADER.exec(header)?.[1];
    return outer && name ? { className: outer.className, name, first: line } : undefined;
  };
  for (const [piece] of code.matchAll(/[\n(){};]|[^\n(){};]+/g)) {
    if (piece === "\n") line++;
    if (piece === ")") parentheses--;
    if (parentheses === 0) {
      if (piece === "{") blocks.push(open());
      const closed = piece === "}" ? blocks.pop() : undefined;
      if (closed?.name) methods.push({ ...closed, name: closed.name, last: line });
      header = "{};".includes(piece) ? "" : header + piece;
    }
    if (piece === "(") parentheses++;
  }
  return methods;
}
