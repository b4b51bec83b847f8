import type { CompilationUnit } from "../../check/tree.ts";
import type * as ts from "../../emit/tree.ts";
import type { UnitContext } from "../pass.ts";
import { Bindings } from "./bindings.ts";
import { chooseNames } from "./choose-names.ts";
import { translateClass } from "./classes.ts";

/** Needs: every pass run, and at least one class in the unit. */
export function translateUnit(unit: CompilationUnit, context: UnitContext): ts.Module {
  const { modulePath } = context.facts.exportOf(unit.classes[0].symbol);
  const bindings = new Bindings(context, modulePath);
  const items = unit.classes.flatMap((declaration) => translateClass(declaration, context, bindings));
  const imports = chooseNames(items, bindings.moduleLevel);
  return {
    path: `${modulePath}.ts`,
    headerComments: unit.headerComments,
    imports,
    items,
    closingComments: unit.closingComments,
  };
}
