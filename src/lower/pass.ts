import type { LocalSymbol } from "../check/symbols.ts";
import type { ClassDeclaration, Expression, Member, Statement } from "../check/tree.ts";
import type { TypeSystem } from "../check/type-system.ts";
import type { JavaType } from "../check/types.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Explain } from "../explain/explained.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";
import type { Facts } from "./facts/facts.ts";
import { newLocal } from "./tree/build.ts";
import { holds, rewriteAround, type Focus } from "./tree/outline.ts";
import { localsAssignedIn } from "./tree/queries.ts";
import { codeOf, having, mapCode, mapKeeping, rewrite, type Node, type Rewriter } from "./tree/walk.ts";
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

interface Contract extends Pick<Pass, "needsGone" | "removes"> {
  /** The pass changes only these nodes and what holds them, so it is not run on other members and subtrees. */
  readonly acts?: Focus;
}

export class MemberScope implements Scope {
  readonly types: TypeSystem;
  readonly runtime: RuntimeLibrary;
  readonly facts: Facts;
  readonly report: Report;
  readonly explain?: Explain;
  readonly isUnchecked?: boolean;
  readonly temporaries: Set<LocalSymbol>;
  readonly owner: ClassDeclaration;
  readonly member: Member;
  private knownView: TypeView | undefined;
  private reassigned: ReadonlySet<LocalSymbol> | undefined;

  constructor(owner: ClassDeclaration, member: Member, context: UnitContext) {
    this.types = context.types;
    this.runtime = context.runtime;
    this.facts = context.facts;
    this.report = context.report;
    this.explain = context.explain;
    this.isUnchecked = context.isUnchecked;
    this.temporaries = context.temporaries;
    this.owner = owner;
    this.member = member;
  }

  get view(): TypeView {
    return (this.knownView ??= createTypeView(this, this.owner.symbol, this.member));
  }

  isReassigned(symbol: LocalSymbol): boolean {
    const code = codeOf(this.member);
    return code !== undefined && (this.reassigned ??= localsAssignedIn(code)).has(symbol);
  }

  temporary(name: string, type: JavaType): LocalSymbol {
    const symbol = newLocal(name, type);
    this.temporaries.add(symbol);
    return symbol;
  }
}

export function memberPass(name: string, contract: Contract, lower: (member: Member, scope: Scope) => Member): Pass {
  const { needsGone, removes, acts } = contract;
  function run(owner: ClassDeclaration, context: UnitContext): ClassDeclaration {
    const members = mapKeeping(owner.members, (member) => {
      const code = codeOf(member);
      if (acts && !(code && holds(code, acts))) return member;
      return blaming([member], () => lower(member, new MemberScope(owner, member, context)));
    });
    return having(owner, "members", members);
  }
  return { name, needsGone, removes, run };
}

export function codePass(name: string, contract: Contract, rewriter: (scope: Scope) => Omit<Rewriter, "skip">): Pass {
  const { acts } = contract;
  return memberPass(name, contract, (member, scope) =>
    mapCode(member, (code) => (acts ? rewriteAround(code, acts, rewriter(scope)) : rewrite(code, rewriter(scope)))),
  );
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
