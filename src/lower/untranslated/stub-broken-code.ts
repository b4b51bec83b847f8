/**
 * Makes a checked unit with errors fit for lowering, by putting stubs in place of the code that has them.
 *   before:  if (loud) { log(nmae); count++; }
 *   after:   if (loud) { throw untranslated("Main.java:3: error JT2001: ..."); }
 * The rest of the block goes too, since it cannot be reached and may use what the statement declared.
 */
import { classDeclaredBy } from "../../check/flow/walk.ts";
import { isUnknown, presumedMethod, UNKNOWN } from "../../check/presume/symbols.ts";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import type { TypeSystem } from "../../check/type-system.ts";
import { erase, rawType, VOID, type TypeArgument } from "../../check/types.ts";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import { unavailableClass, unavailableType } from "../../diagnostics/keep-going.ts";
import type { RuntimeLibrary } from "../../jdk/runtime-library.ts";
import type { Span } from "../../syntax/source.ts";
import { block } from "../tree/build.ts";
import { allNodesIn } from "../tree/outline.ts";
import { isConstructor } from "../tree/queries.ts";
import { isExpression, mapChildren, visit, type Node } from "../tree/walk.ts";
import { isNeverThrown } from "./absent.ts";
import { placeholder, stubBody, stubStatement, stubThrow, stubValue } from "./stubs.ts";

export interface Faults {
  /** In the unit's file. */
  readonly errors: readonly Diagnostic[];
  /** Where the checker had to guess for want of a declaration. */
  readonly guesses: readonly Span[];
}

const covers = (outer: Span, inner: Span | undefined): boolean =>
  !!inner && inner.start >= outer.start && inner.start < outer.end;

/** The flow rules judge a body as a whole: a stub for just their statement could leave a variable without a value. */
const isAboutWholeBody = ({ code }: Diagnostic): boolean => /^JT(1|2[67]|3571)/.test(code);

function hasError(type: TypeArgument | undefined): boolean {
  if (type?.kind === "class") return type.args.some(hasError);
  if (type?.kind === "array") return hasError(type.element);
  return type?.kind === "wildcard" ? hasError(type.upper ?? type.lower) : type?.kind === "error";
}

const hasBrokenSignature = ({ parameterTypes, returnType }: MethodSymbol): boolean =>
  [...parameterTypes, returnType].some(hasError);

/** The unknown class of which the node uses a member. */
function presumedOwner(node: Node): ClassSymbol | undefined {
  const owner = "method" in node ? node.method.owner : node.kind === "field" ? node.symbol.owner : undefined;
  return owner?.isPresumed && owner !== UNKNOWN.symbol ? owner : undefined;
}

/** `report` hears the reason for each stub that is not one of the `errors`. */
export function stubBrokenCode(
  unit: java.CompilationUnit,
  { errors, guesses }: Faults,
  types: TypeSystem,
  runtime: RuntimeLibrary,
  report: Report,
): java.CompilationUnit {
  /** Those that no stub covers yet. */
  let open = errors;
  let openGuesses = guesses;

  /** Why code must go. It then covers all that is in its span. */
  function faultIn(span: Span, code?: Node, isBroken: boolean = false): Diagnostic | undefined {
    let unknown: Diagnostic | undefined;
    if (code) {
      visit(code, (node) => {
        const owner = runtime.stubsMissing && presumedOwner(node);
        if (owner) unknown ??= unavailableClass(node.span, owner);
        isBroken ||= isIllTyped(node);
      });
    }
    const error = open.find((each) => covers(span, each.span));
    const guess = openGuesses.find((each) => covers(span, each));
    if (!error && !unknown && !guess && !isBroken) return undefined;
    open = open.filter((each) => !covers(span, each.span));
    openGuesses = openGuesses.filter((each) => !covers(span, each));
    const fault = error ?? unknown ?? unavailableType(guess ?? span);
    if (!error) report(fault);
    return fault;
  }

  function isIllTyped(node: Node): boolean {
    if (node.kind === "erroneous" || ("method" in node && hasBrokenSignature(node.method))) return true;
    if (node.kind === "declare" || node.kind === "forEach")
      return hasError((node.kind === "declare" ? node.symbol : node.variable).type);
    if (node.kind === "try") return node.catches.some((clause) => clause.types.some(hasError));
    if (node.kind === "instanceof" && hasError(node.pattern.type)) return true;
    return isExpression(node) && (hasError(node.type) || (!!runtime.stubsMissing && isUnknown(node.type)));
  }

  /** A lambda's body takes part in choosing the method that it is passed to, so it stands or falls with its statement. */
  function mendParts<N extends Node>(original: N, isInExpression: boolean): N {
    if (original.kind === "block" && !isInExpression)
      return { ...original, statements: mendStatements(original.statements) };
    const isDeeper = isInExpression || isExpression(original);
    const node: Node = mapChildren(original, (child) => mendParts(child, isDeeper));
    const declaration = classDeclaredBy(node);
    if (declaration) return { ...node, [node.kind === "new" ? "body" : "declaration"]: mendClass(declaration) } as N;
    return (node.kind === "try" ? withoutIdleCatches(node) : node) as N;
  }

  function withoutIdleCatches(statement: java.Try): java.Try {
    const catches = statement.catches
      .map((clause) => ({ ...clause, types: clause.types.filter((type) => !isNeverThrown(type, runtime, types)) }))
      .filter((clause) => clause.types.length > 0);
    const needsFinalizer = catches.length === 0 && statement.resources.length === 0;
    return {
      ...statement,
      catches,
      finalizer: statement.finalizer ?? (needsFinalizer ? block([], statement.span) : undefined),
    };
  }

  function mendStatements(statements: readonly java.Statement[]): java.Statement[] {
    const mended: java.Statement[] = [];
    for (const original of statements) {
      const statement = mendParts(original, false);
      const fault = faultIn(statement.span, statement);
      if (fault) {
        const lost = { ...statement.span, end: statements.at(-1)!.span.end };
        faultIn(lost);
        return [...mended, { ...stubThrow(fault, lost, types), trivia: statement.trivia }];
      }
      mended.push(statement);
    }
    return mended;
  }

  /** JavaScript wants a `super(...)` even where it cannot be reached. */
  function constructorStub({ symbol: { owner }, body }: java.MethodDeclaration, fault: Diagnostic): java.Block {
    const span = body?.span ?? fault.span!;
    const superclass = owner.superclass?.symbol ?? types.classNamed("java.lang.Object");
    const written = body?.statements.find((statement) => statement.kind === "constructorCall");
    const candidates = superclass.constructors.filter(
      (each) => !each.modifiers.has("private") && (each.owner.origin === "source" || runtime.findMethod(each)),
    );
    const method =
      (written?.target === "super" ? written.method : undefined) ??
      candidates.toSorted((a, b) => a.parameterTypes.length - b.parameterTypes.length).at(0) ??
      superclass.constructors.at(0) ??
      presumedMethod(superclass, "<init>", false, [], VOID);
    const parameterTypes = owner.form === "enum" || superclass.isPresumed ? [] : method.parameterTypes.map(erase);
    const hasOuter = superclass.hasOuterInstance && superclass.nesting === "member" && owner.nesting !== "anonymous";
    const call: java.ConstructorCall = {
      kind: "constructorCall",
      target: "super",
      method,
      typeArguments: [],
      parameterTypes,
      args: parameterTypes.map((type) => placeholder(type, span)),
      outer: hasOuter ? placeholder(rawType(superclass.enclosingClass!), span) : undefined,
      span,
    };
    return block([stubStatement(fault, span, types), call], span);
  }

  /** Most code has nothing to mend, which one look at its nodes shows. */
  function isSound(member: java.MethodDeclaration | java.Initializer): boolean {
    const { span, body } = member;
    if (member.kind === "methodDeclaration" && (member.isImplicit || hasBrokenSignature(member.symbol))) return false;
    if (open.some((each) => covers(span, each.span)) || openGuesses.some((each) => covers(span, each))) return false;
    if (isConstructor(member) && !body?.statements.some(({ kind }) => kind === "constructorCall")) return false;
    const needsLook = (node: Node): boolean =>
      node.kind === "try" || !!classDeclaredBy(node) || !!presumedOwner(node) || isIllTyped(node);
    return !body || !allNodesIn(body).some(needsLook);
  }

  function mendField(field: java.FieldDeclaration, ofAll?: Diagnostic): java.FieldDeclaration {
    const { symbol, span } = field;
    const initializer = field.initializer && mendParts(field.initializer, true);
    const fault = faultIn(span, initializer) ?? (initializer && ofAll);
    if (!fault || symbol.constant !== undefined) return { ...field, initializer };
    const type = hasError(symbol.type) ? rawType(types.classNamed("java.lang.Object")) : symbol.type;
    return { ...field, initializer: stubValue(fault, { type, span: initializer?.span ?? span }, types) };
  }

  function mendBody(
    member: java.MethodDeclaration | java.Initializer,
    ofClass?: Diagnostic,
    ofAll?: Diagnostic,
  ): java.Member {
    const isMethod = member.kind === "methodDeclaration";
    // An implicit member has the span of a name in its class's header.
    const span = isMethod && member.isImplicit ? { ...member.span, end: member.span.start } : member.span;
    if (!ofClass && !ofAll && isSound(member)) return member;
    const before = open;
    const body = member.body && mendParts(member.body, false);
    const covered = before.filter((each) => !open.includes(each));
    const constructs = isConstructor(member);
    const isCut = constructs && !body?.statements.some(({ kind }) => kind === "constructorCall");
    const wholeBody = covered.find(isAboutWholeBody) ?? (isCut ? covered.at(0) : undefined);
    const isBroken = isMethod && (hasBrokenSignature(member.symbol) || (isCut && !wholeBody && !ofClass));
    const cutAt = isCut ? member.body : undefined;
    const fault = faultIn(span, ofClass || wholeBody ? undefined : cutAt, isBroken) ?? wholeBody ?? (body && ofAll);
    if (constructs && (fault ?? ofClass))
      return { ...member, body: constructorStub(member, (fault ?? ofClass)!), isImplicit: false };
    if (!fault || (isMethod && member.symbol.modifiers.has("abstract"))) return { ...member, body } as java.Member;
    return { ...member, body: stubBody(fault, member.body?.span ?? member.span, types) };
  }

  /**
   * An error in a class's header, such as a method that it fails to implement, leaves it without instances.
   * A failure of our own there takes all of its code.
   */
  function mendClass(declaration: java.ClassDeclaration, ofOuter?: Diagnostic): java.ClassDeclaration {
    const { symbol, span, members } = declaration;
    const isInMember = (at: Span | undefined): boolean =>
      members.some((member) => !("isImplicit" in member && member.isImplicit) && covers(member.span, at));
    const inHeader = open.filter((each) => covers(span, each.span) && !isInMember(each.span));
    if (symbol.nesting !== "anonymous") open = open.filter((each) => !inHeader.includes(each));
    const ofAll = ofOuter ?? inHeader.find(({ code }) => code === "JT3571");
    return {
      ...declaration,
      members: members.map((member) => {
        if (member.kind === "classDeclaration") return mendClass(member, ofAll);
        return member.kind === "fieldDeclaration" ? mendField(member, ofAll) : mendBody(member, inHeader.at(0), ofAll);
      }),
    };
  }

  return { ...unit, classes: unit.classes.map((declaration) => mendClass(declaration)) };
}
