/** What `defineClass` and `defineInterface` tell the runtime about a class. */
import type { ClassSymbol } from "../../check/symbols.ts";
import type { CompilationUnit } from "../../check/tree.ts";
import { rawType } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import { matchedTypeOf } from "../matched-type.ts";
import { listedComponents } from "../passes/classes/inherit-record-methods.ts";
import { comparesToSelf } from "../self-comparable.ts";
import { isInterface, isStatic } from "../tree/queries.ts";
import { presentInterfaces } from "../untranslated/absent.ts";
import type { Bindings } from "./bindings.ts";
import { array, arrow, call, identifier, keyword, statement, text } from "./syntax.ts";
import type { Translation } from "./translation.ts";

/** In an import cycle the supertype's module may not have run yet, whichever module is imported first. */
export function supertypeValue(supertype: ClassSymbol, { owner, writer, facts, bindings }: Translation): ts.Expression {
  const value = writer.value(rawType(supertype), owner.symbol.span ?? owner.span);
  return facts.inImportCycle(supertype, owner.symbol)
    ? call(identifier(bindings.runtime("later")), [arrow(value)])
    : value;
}

export function definitionArguments(t: Translation): ts.Expression[] {
  const { symbol } = t.owner;
  const { facts } = t;
  const properties: { name: string; value: ts.Expression }[] = [];
  const addList = (name: string, values: readonly ts.Expression[]): void => {
    if (values.length > 0) properties.push({ name, value: array(values) });
  };

  const interfaces =
    symbol.form === "annotation" && !facts.isReflected(symbol, "class")
      ? []
      : presentInterfaces(symbol, t.runtime, t.types);
  addList(
    isInterface(symbol) ? "extends" : "implements",
    interfaces.map((type) => supertypeValue(type.symbol, t)),
  );
  if (comparesToSelf(symbol, t.types)) properties.push({ name: "comparesToSelf", value: keyword("true") });
  const matched = matchedTypeOf(symbol, facts);
  if (matched) properties.push({ name: "matches", value: text(matched) });
  const constants = facts.isLazy(symbol)
    ? symbol.fields.filter((field) => isStatic(field) && field.constant !== undefined)
    : [];
  addList(
    "constants",
    constants.map((field) => text(facts.fieldName(field))),
  );
  const isLoose = symbol.enclosingClass?.isFragment && symbol.binaryName === symbol.name;
  if ((nestingByName(symbol.binaryName) !== symbol.nesting && !isLoose) || symbol.name.includes("$"))
    properties.push({ name: "nesting", value: text(symbol.nesting) });
  if (symbol.nesting !== "top" && symbol.name.includes("$"))
    properties.push({ name: "simpleName", value: text(symbol.name) });

  addList("components", (listedComponents(symbol, facts) ?? []).map(text));

  const misleading = symbol.methods.flatMap((method) => {
    const [name] = facts.methodNames(method);
    return javaNameByRule(name) === method.name ? [] : [{ name, value: text(method.name) }];
  });
  if (misleading.length > 0)
    properties.push({ name: "methodNames", value: { kind: "object", properties: misleading } });

  return [text(symbol.binaryName), ...(properties.length > 0 ? [{ kind: "object", properties } as const] : [])];
}

/** A stack trace names the file after the top-level class, up to a `$`. One call lists the classes for which that fails. */
export function sourceFileDefinition({ file, classes }: CompilationUnit, bindings: Bindings): ts.Statement[] {
  const fileName = /[^/\\]+\.java$/.exec(file.path.normalize())?.[0];
  const misled = classes.filter(({ symbol }) =>
    symbol.nesting === "top"
      ? fileName !== `${symbol.name}.java`
      : (outermost(symbol).name + symbol.name).includes("$"),
  );
  if (!fileName || misled.length === 0) return [];
  const types = array(misled.map(({ symbol }) => identifier(bindings.ofClass(symbol))));
  const definition = statement(call(identifier(bindings.runtime("defineSourceFile")), [text(fileName), types]));
  return [{ ...definition, trivia: { blankLineBefore: true, leading: [], trailing: [] } }];
}

const outermost = (symbol: ClassSymbol): ClassSymbol =>
  symbol.enclosingClass ? outermost(symbol.enclosingClass) : symbol;

function nestingByName(binaryName: string): ClassSymbol["nesting"] {
  const last = /\$([^$.]*)$/.exec(binaryName)?.[1];
  if (last === undefined) return "top";
  return /^\d+$/.test(last) ? "anonymous" : /^\d/.test(last) ? "local" : "member";
}

/** What the runtime makes of a method's name in a stack trace. */
function javaNameByRule(name: string): string {
  return name.replace(/^_/, "").replace(/(?<=.)_.*/, "");
}
