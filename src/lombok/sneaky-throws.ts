/** `@SneakyThrows` needs no code: JavaScript lets any exception pass. Only the checker has to know. */
import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import type { Target } from "./target.ts";

function throwable(span: Span): ast.NamedTypeNode {
  const named = (text: string, qualifier?: ast.NamedTypeNode): ast.NamedTypeNode => ({
    kind: "namedType",
    span,
    name: { text, span },
    qualifier,
  });
  return named("Throwable", named("lang", named("java")));
}

export function allowSneakyThrows(target: Target): void {
  target.members = target.members.map((member) => {
    if (member.kind !== "method" && member.kind !== "constructor") return member;
    const use = target.usesOn(member, member.kind).get("SneakyThrows");
    if (!use) return member;
    const types = use.classes("value");
    return { ...member, undeclaredThrows: types?.length ? types : [throwable(use.span)] };
  });
}
