/** Members that an annotation names in a string: `"rows"` or `"shop.Samples#rows()"`. */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import { invalidTest } from "../../diagnostics/suites.ts";
import { lineageOf } from "../facts/source-set.ts";
import { isStatic } from "../tree/queries.ts";
import { classNamed, type Mark } from "./marks.ts";
import type { Obstacles } from "./obstacles.ts";

function find<M extends FieldSymbol | MethodSymbol>(
  reference: string,
  mark: Mark,
  site: ClassSymbol,
  obstacles: Obstacles,
  membersOf: (symbol: ClassSymbol) => readonly M[],
): M[] {
  const [name, className] = reference.replace(/\(\)$/, "").split("#").reverse();
  const owner = className ? classNamed(className, site) : site;
  const found = (owner ? lineageOf(owner) : []).flatMap(membersOf).find((member) => member.name === name);
  const { runtime } = obstacles.set;
  const exists =
    found?.owner.origin === "source" ||
    (found && (found.kind === "field" ? runtime.findField(found) : runtime.findMethod(found)));
  if (found && exists && (isStatic(found) || owner === site)) return [found];
  return obstacles.add(invalidTest(mark.span, `@${mark.simpleName} names ${reference}, which javats cannot find.`));
}

/** One method without parameters, or none after reporting it. */
export const referencedMethod = (
  reference: string,
  mark: Mark,
  site: ClassSymbol,
  obstacles: Obstacles,
): MethodSymbol[] =>
  find(reference, mark, site, obstacles, ({ methods }) => methods.filter((m) => m.parameterTypes.length === 0));

export const referencedField = (
  reference: string,
  mark: Mark,
  site: ClassSymbol,
  obstacles: Obstacles,
): FieldSymbol[] => find(reference, mark, site, obstacles, ({ fields }) => fields);
