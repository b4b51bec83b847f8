import type { LocalSymbol } from "../check/symbols.ts";
import type { ClassDeclaration, Expression, Member, Statement } from "../check/tree.ts";
import type { TypeSystem } from "../check/type-system.ts";
import type { JavaType } from "../check/types.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Explain } from "../explain/explained.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";
import type { Facts } from "./facts/facts.ts";
import { newLocal } from "./tree/build.ts";
import { assignedLocals } from "./tree/queries.ts";
import { codeOf, mapCode, rewrite, type Node, type Rewriter } from "./tree/walk.ts";
import { createTypeView, type TypeView } from "./type-view.ts";
import { blaming } from "./untranslated/failures.ts";

/** What lowering one file may use. All that it knows of other files' code comes through `facts`. */
export interface UnitContext {
  readonly types: TypeSystem;
  readonly runtime: RuntimeLibrary;
  readonly facts: Facts;
  readonly report: Report;
  /** Present if the user asked why the output looks as it does. Call it only where the output shows the rule. */
  readonly explain?: Explain;
  /** Array indexes, array stores and casts are trusted, unlike on the JVM. */
  readonly isUnchecked?: boolean;
  /** Variables that an expression assigns and that `declareTemporaries` has yet to declare. */
  readonly temporaries: Set<LocalSymbol>;
}

export interface Scope extends UnitContext {
  readonly owner: ClassDeclaration;
  readonly member: Member;
  readonly view: TypeView;
  isReassigned(symbol: LocalSymbol): boolean;
  temporary(name: string, type: JavaType): LocalSymbol;
}

export interface Pass {
  readonly name: string;
  /** Node kinds that must be gone before it runs. The pipeline checks its order against this. */
  readonly needsGone?: readonly Node["kind"][];
  /** Node kinds that it leaves none of. The verifier checks this after each phase. */
  readonly removes?: readonly Node["kind"][];
  run(declaration: ClassDeclaration, context: UnitContext): ClassDeclaration;
}

type Contract = Pick<Pass, "needsGone" | "removes">;

export function scopeOf(owner: ClassDeclaration, member: Member, context: UnitContext): Scope {
  let reassigned: Set<LocalSymbol> | undefined;
  let view: TypeView | undefined;
  return {
    types: context.types,
    runtime: context.runtime,
    facts: context.facts,
    report: context.report,
    explain: context.explain,
    isUnchecked: context.isUnchecked,
    temporaries: context.temporaries,
    owner,
    member,
    get view(): TypeView {
      return (view ??= createTypeView(context, owner.symbol, member));
    },
    isReassigned(symbol) {
      const code = codeOf(member);
      return code !== undefined && (reassigned ??= assignedLocals(code)).has(symbol);
    },
    temporary(name, type) {
      const symbol = newLocal(name, type);
      context.temporaries.add(symbol);
      return symbol;
    },
  };
}

export function memberPass(name: string, contract: Contract, lower: (member: Member, scope: Scope) => Member): Pass {
  return {
    name,
    ...contract,
    run: (owner, context) => ({
      ...owner,
      members: owner.members.map((member) => blaming([member], () => lower(member, scopeOf(owner, member, context)))),
    }),
  };
}

export function codePass(name: string, contract: Contract, rewriter: (scope: Scope) => Rewriter): Pass {
  return memberPass(name, contract, (member, scope) => mapCode(member, (code) => rewrite(code, rewriter(scope))));
}

export function expressionPass(
  name: string,
  contract: Contract,
  lower: (expression: Expression, scope: Scope, original: Expression) => Expression,
): Pass {
  return codePass(name, contract, (scope) => ({ expression: (e, original) => lower(e, scope, original) }));
}

export function statementPass(
  name: string,
  contract: Contract,
  lower: (statement: Statement, scope: Scope) => Statement,
): Pass {
  return codePass(name, contract, (scope) => ({ statement: (statement) => lower(statement, scope) }));
}
