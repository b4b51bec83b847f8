import type { AstPath, Options, Plugin, Printer } from "prettier";
import { parsers } from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

interface Node {
  readonly type: string;
  readonly extra?: { readonly parenthesized?: boolean };
}

const LISTS: ReadonlySet<unknown> = new Set(["arguments", "elements", "expressions"]);
const OPERATIONS: ReadonlySet<string> = new Set([
  "BinaryExpression",
  "LogicalExpression",
  "ConditionalExpression",
  "ArrowFunctionExpression",
]);

/** Prettier would drop the parentheses in `f((a < b), c > (d | 0))`, which leaves a call `a<b, c>(d | 0)`. */
function keepsParentheses({ key, node }: AstPath<Node>): boolean {
  return node.extra?.parenthesized === true && LISTS.has(key) && OPERATIONS.has(node.type);
}

const standardPrinter = estree.printers.estree as Printer<Node>;

const javatsPlugin: Plugin<Node> = {
  parsers: { "babel-ts": { ...parsers["babel-ts"], astFormat: "javats" } },
  printers: {
    javats: {
      ...standardPrinter,
      print(path, ...rest) {
        const doc = standardPrinter.print(path, ...rest);
        return keepsParentheses(path) ? ["(", doc, ")"] : doc;
      },
    },
  },
};

/** The parser and plugins are ours whatever the options say. */
export function formatTypeScript(text: string, options: Options = { printWidth: 120 }): Promise<string> {
  return format(text, {
    ...options,
    parser: "babel-ts",
    plugins: [estree, javatsPlugin],
    // The name tells the parser that `<` never begins JSX.
    filepath: "module.ts",
    // Templates hold the program's strings, whatever comment or call stands before them.
    embeddedLanguageFormatting: "off",
  });
}
