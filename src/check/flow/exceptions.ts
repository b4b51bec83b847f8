/** Checked exceptions (JLS §11.2). */
import { alreadyCaught, neverThrown, unreportedException } from "../../diagnostics/java-flow.ts";
import { holdsElision } from "../../syntax/paste/elisions.ts";
import type { Span } from "../../syntax/source.ts";
import { isInDoubt } from "../attribute/convert.ts";
import { canCompleteNormally } from "../completion.ts";
import type { LocalSymbol } from "../symbols.ts";
import type { CatchClause, ClassDeclaration, Lambda, Member, MethodDeclaration, Try } from "../tree.ts";
import type { JavaType } from "../types.ts";
import { functionType } from "../typing/functional.ts";
import type { Library } from "../typing/library.ts";
import { showMethod, showType } from "../typing/show.ts";
import { isSubtype } from "../typing/subtyping.ts";
import { commonThrown, isChecked, isCoveredBy, thrownByClose, thrownByFunction } from "../typing/thrown.ts";
import type { FlowContext } from "./flow.ts";
import { codeOf, contains, firstCharacter, forEachChild, initializersOf, isConstructor } from "./walk.ts";
import type { Node } from "./walk.ts";

interface Thrown {
  readonly type: JavaType;
  readonly span: Span;
}

export function checkExceptions(declaration: ClassDeclaration, context: FlowContext): void {
  new Exceptions(context).classBody(declaration);
}

/** The checked exceptions that a lambda's body can throw, for inference. */
export function checkedExceptionsOf(library: Library, body: Node): JavaType[] {
  const analysis = new Exceptions({ library, report() {}, broken: new Set() });
  return analysis.thrownBy(body).flatMap(({ type }) => (isInDoubt(type) ? [] : type));
}

class Exceptions {
  private readonly context: FlowContext;
  /** What the code visited so far lets escape. It includes types in doubt, which may or may not be checked. */
  private escaping: Thrown[] = [];
  /** What a `throw` of a catch parameter that never changes can throw (JLS §11.2.2). */
  private readonly rethrown = new Map<LocalSymbol, readonly JavaType[]>();

  constructor(context: FlowContext) {
    this.context = context;
  }

  thrownBy(...nodes: readonly (Node | undefined)[]): Thrown[] {
    const outer = this.escaping;
    const inner: Thrown[] = (this.escaping = []);
    for (const node of nodes) if (node) this.visit(node);
    this.escaping = outer;
    return inner;
  }

  classBody(declaration: ClassDeclaration): void {
    const { symbol, members } = declaration;
    const thrownIn = (member: Member): Thrown[] =>
      this.context.broken.has(member) ? [] : this.thrownBy(codeOf(member));
    this.require(
      initializersOf(declaration, true).flatMap(thrownIn),
      [],
      "Catch it: a static initializer cannot throw it.",
    );
    const initializing = initializersOf(declaration, false).flatMap(thrownIn);
    const isAnonymous = symbol.nesting === "anonymous";
    if (isAnonymous) this.escaping.push(...initializing);
    for (const member of members) {
      if (member.kind === "classDeclaration") this.classBody(member);
      if (member.kind !== "methodDeclaration" || (isAnonymous && isConstructor(member))) continue;
      const { thrownTypes } = member.symbol;
      if (runsInitializers(member))
        this.require(initializing, thrownTypes, "Catch it, or declare it on every constructor.");
      const thrown = thrownIn(member);
      if (thrown.length > 0 && !symbol.isFragment)
        this.require(
          thrown.map((each) => placedIn(member, each)),
          [...thrownTypes, ...(member.symbol.undeclaredThrownTypes ?? [])],
          hintFor(member),
        );
    }
  }

  /** Reports each place once. */
  private require(thrown: readonly Thrown[], allowed: readonly JavaType[], hint: string): void {
    let last: Span | undefined;
    for (const { type, span } of thrown) {
      if (span === last || isInDoubt(type) || isCoveredBy(type, allowed)) continue;
      this.context.report(unreportedException(span, showType(type), hint));
      last = span;
    }
  }

  private add(types: readonly JavaType[], span: Span): void {
    for (const type of types) {
      if (isChecked(this.context.library, type) || isInDoubt(type)) this.escaping.push({ type, span });
    }
  }

  private readonly visit = (node: Node): void => {
    if (node.kind === "try") return this.tryStatement(node);
    if (node.kind === "lambda") return this.lambda(node);
    forEachChild(node, this.visit);
    if (node.kind === "call") {
      this.add(node.thrownTypes ?? [], node.nameSpan);
    } else if (node.kind === "new" || node.kind === "constructorCall") {
      this.add(node.thrownTypes ?? [], node.span);
      if (node.kind === "new" && node.body) this.classBody(node.body);
    } else if (node.kind === "throw") {
      const { value } = node;
      this.add((value.kind === "local" && this.rethrown.get(value.symbol)) || [value.type], node.span);
    } else if (node.kind === "localClass") {
      this.classBody(node.declaration);
    }
  };

  private lambda({ bound, body, type, span, isMethodReference }: Lambda): void {
    if (bound) this.visit(bound.value);
    const thrown = this.thrownBy(body);
    const signature = thrown.length > 0 && functionType(type);
    if (!signature) return;
    const remedy = isMethodReference ? "Write a lambda that catches it" : "Catch it inside the lambda";
    this.require(
      isMethodReference ? thrown.map((each) => ({ ...each, span })) : thrown,
      thrownByFunction(signature),
      `${remedy}: ${showMethod(signature.method)} does not declare it.`,
    );
  }

  private tryStatement({ resources, body, catches, finalizer }: Try): void {
    const start = this.escaping.length;
    for (const resource of resources) {
      this.visit(resource);
      const { type, span } = resource.kind === "declare" ? resource.symbol : resource.expression;
      this.add(thrownByClose(type), span ?? resource.span);
    }
    this.visit(body);
    let uncaught = this.escaping.splice(start);
    const thrown = uncaught.map(({ type }) => type);
    const caught: JavaType[] = [];
    for (const clause of catches) {
      this.checkCatchTypes(clause, holdsElision(body.span) ? clause.types : thrown, caught);
      const arriving = uncaught.map(({ type }) => type);
      if (!isReassigned(clause)) this.rethrown.set(clause.parameter, commonThrown(arriving, clause.types));
      this.visit(clause.body);
      caught.push(...clause.types);
      uncaught = uncaught.filter(({ type }) => !isCoveredBy(type, clause.types));
    }
    for (const each of uncaught) this.escaping.push(each);
    if (!finalizer) return;
    if (!canCompleteNormally(finalizer)) this.escaping.length = start;
    this.visit(finalizer);
  }

  private checkCatchTypes(
    { types, typeSpans, span }: CatchClause,
    thrown: readonly JavaType[],
    caught: readonly JavaType[],
  ): void {
    const { library, report } = this.context;
    const keyword = { ...span, end: span.start + "catch".length };
    types.forEach((type, index) => {
      if (isInDoubt(type)) return;
      const place = (types.length > 1 && typeSpans?.[index]) || keyword;
      const others = [...caught, ...types.filter((_, other) => other !== index)];
      const wider = others.find((other) => !isInDoubt(other) && isSubtype(type, other));
      if (wider) return report(alreadyCaught(place, showType(type), showType(wider)));
      if (!isChecked(library, type) || isSubtype(library.type("java.lang.Exception"), type)) return;
      const canArrive = thrown.some((each) => isInDoubt(each) || isSubtype(each, type) || isSubtype(type, each));
      if (!canArrive) report(neverThrown(place, showType(type)));
    });
  }
}

const isReassigned = ({ parameter, body }: CatchClause): boolean =>
  contains(body, (node) => node.kind === "assign" && node.target.kind === "local" && node.target.symbol === parameter);

const runsInitializers = (method: MethodDeclaration): boolean =>
  isConstructor(method) &&
  !!method.body?.statements.some((each) => each.kind === "constructorCall" && each.target === "super");

/** An implicit `super()` has the span of the constructor's name, but stands at the start of its body. */
const placedIn = ({ symbol, body, isImplicit }: MethodDeclaration, thrown: Thrown): Thrown =>
  body && !isImplicit && thrown.span === symbol.span ? { ...thrown, span: firstCharacter(body.span) } : thrown;

const hintFor = ({ symbol, isImplicit }: MethodDeclaration): string =>
  isImplicit
    ? "Write a constructor that declares it, as the superclass's constructor does."
    : `Catch it, or add it to the throws clause of ${showMethod(symbol)}.`;
