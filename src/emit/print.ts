import type { Span } from "../syntax/source.ts";
import { printComments } from "./comments.ts";
import { printFunction, printTypeDeclaration } from "./declarations.ts";
import { stringLiteral } from "./literals.ts";
import { Output } from "./output.ts";
import type { MappedRange } from "./ranges.ts";
import { printPlaced, printStatement } from "./statements.ts";
import type { Forwards, Import, Module, ModuleItem } from "./tree.ts";

export interface PrintedModule {
  readonly text: string;
  /** The Java behind each line of `text`; the first line has index 0. */
  readonly lineSpans: readonly (Span | undefined)[];
  /** The Java behind each declaration, statement and expression. Empty unless they were asked for. */
  readonly ranges: readonly MappedRange[];
}

export function printModule(module: Module, keepsRanges: boolean = false): PrintedModule {
  const out = new Output(keepsRanges);
  printComments(out, module.headerComments);
  out.blankLine();
  for (const declaration of module.imports) printImport(out, declaration);
  if (module.forwards) printForwards(out, module.forwards);
  out.blankLine();
  module.items.forEach((item, index) => printItem(out, item, module.items[index - 1]));
  if (module.imports.length === 0 && !module.items.some(isExported) && !module.canBeScript && !module.forwards) {
    // Without an import or export, TypeScript takes a file for a global script.
    out.blankLine();
    out.write("export {};");
  }
  out.blankLine();
  printComments(out, module.closingComments);
  return { text: out.finish(), lineSpans: out.lineSpans, ranges: out.ranges() };
}

function isExported(item: ModuleItem): boolean {
  return "isExported" in item && item.isExported === true;
}

function printImport(out: Output, { from, names }: Import): void {
  const areAllTypes = names.every((name) => name.isTypeOnly);
  const specifiers = names.map(({ exported, binding, isTypeOnly }) => {
    const specifier = exported === binding.name ? exported : `${exported} as ${binding.name}`;
    return isTypeOnly && !areAllTypes ? `type ${specifier}` : specifier;
  });
  const clause = names.length === 0 ? "" : `${areAllTypes ? "type " : ""}{ ${specifiers.join(", ")} } from `;
  out.write(`import ${clause}${stringLiteral(from)};`);
  out.breakLine();
}

function printForwards(out: Output, { from, hasAll, alias }: Forwards): void {
  const source = `from ${stringLiteral(from)};`;
  const lines = hasAll ? [`export * ${source}`] : [];
  // TypeScript refuses `export * as` for a CommonJS module.
  if (alias?.exported === "*") lines.push(`import * as ${alias.name} ${source}`, `export { ${alias.name} };`);
  else if (alias) {
    const specifier = alias.exported === alias.name ? alias.name : `${alias.exported} as ${alias.name}`;
    lines.push(`export { ${specifier} } ${source}`);
  }
  for (const line of lines) {
    out.write(line);
    out.breakLine();
  }
}

function printItem(out: Output, item: ModuleItem, previous: ModuleItem | undefined): void {
  if (item.kind === "function" || previous?.kind === "function") out.blankLine();
  if (item.kind === "function") return printPlaced(out, item, () => printFunction(out, item));
  if (item.kind !== "class" && item.kind !== "interface") return printStatement(out, item);
  const mergesWithPrevious =
    (previous?.kind === "interface" || previous?.kind === "class") && previous.binding.name === item.binding.name;
  if (!mergesWithPrevious) out.blankLine();
  printPlaced(out, item, () => printTypeDeclaration(out, item));
}
