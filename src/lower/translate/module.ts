import type { ClassSymbol } from "../../check/symbols.ts";
import type { CompilationUnit } from "../../check/tree.ts";
import type * as ts from "../../emit/tree.ts";
import type { SourceFile } from "../../syntax/source.ts";
import type { Facts } from "../facts/facts.ts";
import type { UnitContext } from "../pass.ts";
import { metadataStatements } from "../reflection/write-metadata.ts";
import { createTypeView } from "../type-view.ts";
import { Bindings, mappedImport } from "./bindings.ts";
import { charsetStatements } from "./charsets.ts";
import { chooseNames } from "./choose-names.ts";
import { translateClass } from "./classes.ts";
import { sourceFileDefinition } from "./definitions.ts";
import { explainClass } from "./explain.ts";
import { translateFragment } from "./fragment.ts";
import { withInnerComments } from "./inner-comments.ts";
import { withLightClasses } from "./light-imports.ts";
import { isHostGlobal, safeVariableName } from "./reserved-words.ts";
import { staticImportDeclarations } from "./static-imports.ts";
import { TypeWriter } from "./types.ts";

/** Needs: every pass run, and at least one class in the unit. `finish` may rearrange the items before they are named. */
export function translateUnit(
  unit: CompilationUnit,
  context: UnitContext,
  finish?: (items: readonly ts.ModuleItem[], bindings: Bindings) => ts.ModuleItem[],
): ts.Module {
  const { modulePath } = context.facts.exportOf(unit.classes[0].symbol);
  const bindings = new Bindings(context, modulePath);
  if (context.explain) for (const declaration of unit.classes) explainClass(declaration, context);
  const holder = unit.classes.find(({ symbol }) => symbol.isFragment);
  const classes = unit.classes
    .filter((declaration) => declaration !== holder)
    .map((declaration) => ({ symbol: declaration.symbol, items: translateClass(declaration, context, bindings) }));
  let items = (
    holder ? translateFragment(holder, classes, context, bindings) : classes.flatMap((each) => each.items)
  ).map(withMemberComments);
  if (!holder) items.push(...sourceFileDefinition(unit, bindings));
  items = finish?.(items, bindings) ?? items;
  // A fragment's statements run as it loads.
  items.splice(holder ? 0 : items.length, 0, ...metadataStatements(unit, context, bindings));
  const writer = new TypeWriter(context, bindings, createTypeView(context, unit.classes[0].symbol));
  // Writing one may add others, which this loop then reaches.
  for (const standIn of bindings.standIns) {
    const bounds = standIn.bounds
      .filter((bound) => bound.kind === "class")
      .filter((bound) => !writer.view.isUnknown(bound));
    const binding = bindings.ofStandIn(standIn);
    const supertypes = bounds.map((bound) => writer.named(bound));
    items.push({ kind: "interface", binding, isExported: false, typeParameters: [], extends: supertypes, members: [] });
  }
  items.unshift(...staticImportDeclarations(bindings), ...charsetStatements(unit, bindings));
  const imports = chooseNames(items, bindings.moduleLevel);
  return {
    path: `${modulePath}.ts`,
    headerComments: unit.headerComments,
    // A fragment is for someone to read and go on with.
    imports: holder ? imports : withLightClasses(imports, items, context.runtime),
    publicClasses: classes
      .filter(({ symbol }) => isPublic(symbol))
      .map(({ symbol }) => ({
        name: context.facts.exportOf(symbol).name,
        binaryName: symbol.binaryName,
        isNested: symbol.nesting !== "top",
      })),
    items,
    canBeScript: holder && !items.some(redeclaresGlobal),
    closingComments: unit.closingComments,
  };
}

function isPublic({ modifiers, nesting, enclosingClass }: ClassSymbol): boolean {
  return modifiers.has("public") && (nesting === "top" || (nesting === "member" && isPublic(enclosingClass!)));
}

/** A mapped file keeps its place, as a module that hands on what someone else wrote. */
export function forwardingModules(
  { file, classes, external }: CompilationUnit,
  facts: Facts,
): { source: SourceFile; module: ts.Module }[] {
  if (external?.kind !== "mapped") return [];
  const { modulePath } = facts.exportOf(classes[0].symbol);
  const aliased = classes.find(({ symbol }) => symbol.nesting === "top" && symbol.name === external.alias?.[0]);
  const alias = aliased && { exported: external.alias![1], name: facts.exportOf(aliased.symbol).name };
  const hasAll = classes.some((each) => each !== aliased && facts.isExported(each.symbol));
  const forwards = { from: mappedImport(modulePath, external.module), hasAll, alias };
  const module = {
    path: `${modulePath}.ts`,
    headerComments: [],
    imports: [],
    forwards,
    items: [],
    closingComments: [],
  };
  return [{ source: file, module }];
}

function redeclaresGlobal(item: ts.ModuleItem): boolean {
  const declared =
    item.kind === "variables"
      ? item.declarators.flatMap(({ target }) => target)
      : "binding" in item
        ? [item.binding]
        : [];
  return declared.some((binding) => binding !== undefined && isHostGlobal(binding.name));
}

function withMemberComments(item: ts.ModuleItem): ts.ModuleItem {
  if (item.kind === "function") return withParametersRenamed(item);
  if (item.kind !== "class" && item.kind !== "interface") return item;
  const members = item.members.map((member) =>
    member.kind === "property" ? withInnerComments(member) : withParametersRenamed(member),
  );
  return { ...item, members };
}

/** `@param in` follows its parameter to `in_`. */
function withParametersRenamed<M extends ts.Method | ts.Function>(method: M): M {
  const { trivia } = method;
  if (!trivia?.leading.length) return method;
  const leading = trivia.leading.map((comment) => ({
    ...comment,
    text: comment.text.replace(
      /(@param[ \t]{1,9})(\w+)(?=\s)/g,
      (_, tag: string, name: string) => tag + safeVariableName(name),
    ),
  }));
  return { ...method, trivia: { ...trivia, leading } };
}
