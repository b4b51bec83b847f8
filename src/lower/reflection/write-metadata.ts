/** The call of `describeClasses` that ends a module of a program that reflects. */
import type { CompilationUnit } from "../../check/tree.ts";
import { DOUBLE } from "../../check/types.ts";
import { doubtfulLookup } from "../../diagnostics/reflection.ts";
import type * as ts from "../../emit/tree.ts";
import type { UnitContext } from "../pass.ts";
import type { Bindings } from "../translate/bindings.ts";
import { translateLiteral } from "../translate/literals.ts";
import { array, arrow, call, identifier, number, statement } from "../translate/syntax.ts";
import { literal } from "../tree/build.ts";
import { RuntimeValue, type Data } from "./describe.ts";

const FORMAT_VERSION = 1;

export function metadataStatements(
  { classes: [{ symbol, span }] }: CompilationUnit,
  { facts, report }: UnitContext,
  bindings: Bindings,
): ts.Statement[] {
  for (const lookup of facts.doubtfulLookups(symbol)) report(doubtfulLookup(lookup));
  const metadata = facts.metadataOf(symbol);
  if (!metadata) return [];

  function write(data: Data): ts.Expression {
    if (typeof data !== "object") return translateLiteral(literal(data, DOUBLE, span), bindings);
    if (data instanceof RuntimeValue) return identifier(bindings.runtime(data.name));
    if (Array.isArray(data)) return array(data.map(write));
    const entries = Object.entries(data) as [string, Data | undefined][];
    return {
      kind: "object",
      properties: entries.flatMap(([name, value]) => (value === undefined ? [] : [{ name, value: write(value) }])),
    };
  }

  const { details, uses, absentInterfaces, classes } = metadata;
  const loader = arrow(array(uses.map((each) => identifier(bindings.ofClass(each)))));
  const properties = [
    { name: "version", value: number(FORMAT_VERSION) },
    ...(details.length > 0 ? [{ name: "details", value: write(details) }] : []),
    ...(uses.length > 0 ? [{ name: "uses", value: loader }] : []),
    ...(absentInterfaces.length > 0 ? [{ name: "absentInterfaces", value: write(absentInterfaces) }] : []),
    { name: "classes", value: write(classes) },
  ];
  const description = call(identifier(bindings.runtime("describeClasses")), [{ kind: "object", properties }]);
  return [{ ...statement(description), trivia: { blankLineBefore: true, leading: [], trailing: [] } }];
}
