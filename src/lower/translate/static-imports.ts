/** A test library's static methods are called bare, as in Java, through `const { assertEquals } = Assertions;`. */
import type { ClassType } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import type { Operation } from "../tree/synthetic.ts";
import type { Bindings } from "./bindings.ts";
import { safeVariableName } from "./reserved-words.ts";
import { identifier, member } from "./syntax.ts";
import type { Translation } from "./translation.ts";

export function staticImport({ name, of }: Operation, { bindings, owner }: Translation): ts.Expression {
  const { symbol } = of as ClassType;
  // A fragment's own functions are at the top level too.
  const mayBeBare = safeVariableName(name) === name && !owner.symbol.isFragment;
  const binding = mayBeBare ? bindings.ofStaticImport(symbol, name) : undefined;
  return binding ? identifier(binding) : member(identifier(bindings.ofClass(symbol)), name);
}

export function staticImportDeclarations(bindings: Bindings): ts.Variables[] {
  const imports = [...bindings.staticImports].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, each]) => each);
  return [...new Set(imports.map(({ owner }) => owner))].map((owner) => {
    const target = imports.filter((each) => each.owner === owner).map(({ binding }) => binding);
    const initializer = identifier(bindings.ofClass(owner));
    return { kind: "variables", keyword: "const", declarators: [{ target, isObjectPattern: true, initializer }] };
  });
}
