import type { ClassDeclaration, Member } from "../../check/tree.ts";
import { MemberScope, type Scope, type UnitContext } from "../pass.ts";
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
  const { types, runtime, facts, report, explain, isUnchecked, temporaries } = context;
  const scope = new MemberScope(owner, member, context);
  const { view } = scope;
  return {
    types,
    runtime,
    facts,
    report,
    explain,
    isUnchecked,
    temporaries,
    owner,
    member,
    view,
    bindings,
    writer: new TypeWriter(context, bindings, view),
    isReassigned: (symbol) => scope.isReassigned(symbol),
    temporary: (name, type) => scope.temporary(name, type),
  };
}
