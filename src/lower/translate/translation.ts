import type { ClassDeclaration, Member } from "../../check/tree.ts";
import { scopeOf, type Scope, type UnitContext } from "../pass.ts";
import type { Bindings } from "./bindings.ts";
import { TypeWriter } from "./types.ts";

/** What translating one member needs. */
export interface Translation extends Scope {
  readonly bindings: Bindings;
  readonly writer: TypeWriter;
}

export function translationOf(
  owner: ClassDeclaration,
  member: Member,
  context: UnitContext,
  bindings: Bindings,
): Translation {
  const scope = scopeOf(owner, member, context);
  return { ...scope, bindings, writer: new TypeWriter(context, bindings, scope.view) };
}
