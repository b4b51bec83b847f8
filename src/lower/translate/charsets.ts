/** The runtime leaves the JVM's further charsets out until a module that may need one asks for them. */
import type { CompilationUnit, Expression } from "../../check/tree.ts";
import type * as ts from "../../emit/tree.ts";
import { FURTHER_CHARSET_NAMES } from "../../jdk/further-charsets-data.ts";
import { visitExpressions } from "../tree/outline.ts";
import type { Bindings } from "./bindings.ts";
import { call, identifier, statement } from "./syntax.ts";

const NAMES: ReadonlySet<string> = new Set(FURTHER_CHARSET_NAMES.split(" "));

const needsThem = (node: Expression): boolean =>
  (typeof node.constant === "string" && NAMES.has(node.constant.toLowerCase())) ||
  (node.kind === "synthetic" && node.name === "availableCharsets");

export function charsetStatements({ classes }: CompilationUnit, bindings: Bindings): ts.Statement[] {
  let isNeeded = false;
  for (const { members } of classes) visitExpressions(members, (node) => void (isNeeded ||= needsThem(node)));
  return isNeeded ? [statement(call(identifier(bindings.runtime("includeCharsets")), []))] : [];
}
