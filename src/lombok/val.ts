/** `val` is `final var`, and `lombok.var` is `var`. */
import { misusedLombok } from "../diagnostics/lombok.ts";
import type * as ast from "../syntax/ast.ts";
import { typeName } from "./names.ts";
import { type Context, has } from "./target.ts";

export function inferLocal(node: ast.LocalDeclaration, { names, report }: Context): ast.LocalDeclaration {
  const [declarator, ...others] = node.declarators;
  const { type } = declarator;
  const keyword = type?.kind === "namedType" && names.inLombok(typeName(type));
  if (!type || (keyword !== "val" && keyword !== "var")) return node;
  const { span } = type;
  if (others.length > 0)
    report(misusedLombok(span, `${keyword} declares one variable here.`, "Split the declaration."));
  return {
    ...node,
    modifiers:
      keyword === "var" || has(node, "final") ? node.modifiers : [...node.modifiers, { keyword: "final", span }],
    declarators: [{ ...declarator, type: undefined }],
  };
}
