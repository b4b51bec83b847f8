import type { CompilationUnit } from "../../check/tree.ts";
import type * as ts from "../../emit/tree.ts";
import type { UnitContext } from "../pass.ts";
import { createTypeView } from "../type-view.ts";
import { Bindings } from "./bindings.ts";
import { chooseNames } from "./choose-names.ts";
import { translateClass } from "./classes.ts";
import { sourceFileDefinition } from "./definitions.ts";
import { withInnerComments } from "./inner-comments.ts";
import { safeVariableName } from "./reserved-words.ts";
import { TypeWriter } from "./types.ts";

/** Needs: every pass run, and at least one class in the unit. */
export function translateUnit(unit: CompilationUnit, context: UnitContext): ts.Module {
  const { modulePath } = context.facts.exportOf(unit.classes[0].symbol);
  const bindings = new Bindings(context, modulePath);
  const items = unit.classes
    .flatMap((declaration) => translateClass(declaration, context, bindings))
    .map(withMemberComments);
  items.push(...sourceFileDefinition(unit, bindings));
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
  const imports = chooseNames(items, bindings.moduleLevel);
  return {
    path: `${modulePath}.ts`,
    headerComments: unit.headerComments,
    imports,
    items,
    closingComments: unit.closingComments,
  };
}

function withMemberComments(item: ts.ModuleItem): ts.ModuleItem {
  if (item.kind !== "class" && item.kind !== "interface") return item;
  const members = item.members.map((member) =>
    member.kind === "property" ? withInnerComments(member) : withParametersRenamed(member),
  );
  return { ...item, members };
}

/** `@param in` follows its parameter to `in_`. */
function withParametersRenamed(method: ts.Method): ts.Method {
  const { trivia } = method;
  if (!trivia?.leading.length) return method;
  const leading = trivia.leading.map((comment) => ({
    ...comment,
    text: comment.text.replace(/(?<=@param[ \t]{1,9})\w+(?=\s)/g, safeVariableName),
  }));
  return { ...method, trivia: { ...trivia, leading } };
}
