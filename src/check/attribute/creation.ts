/** Class instance creation (JLS §15.9), enum constants (§8.9.1) and explicit constructor calls (§8.8.7.1). */
import { notInstantiable } from "../../diagnostics/java-calls.ts";
import { illegalSupertype, misplaced } from "../../diagnostics/java-names.ts";
import { typeArgumentCount, wrongKindOfType } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { SourceClass } from "../declare/source-class.ts";
import type { AnonymousHeader } from "../declare/source-class.ts";
import type { Operand } from "../inference/operand.ts";
import { candidateAt } from "../inference/overloads.ts";
import type { Applicable, Candidate } from "../inference/overloads.ts";
import type { Scope } from "../names/scope.ts";
import { resolveTypeName, selectType, withTypeArguments } from "../names/type-names.ts";
import { reportUnknownMember } from "../names/unknown.ts";
import { presumedConstructor } from "../presume/members.ts";
import { presumeAnonymousBase, presumeMemberClass } from "../presume/names.ts";
import { isPresumedClass } from "../presume/symbols.ts";
import type { ClassDeclaration, Expression, Invocation, Statement } from "../tree.ts";
import { ERROR, rawType } from "../types.ts";
import type { ClassType, JavaType } from "../types.ts";
import { isInnerMember, isInterface, thisType } from "../typing/hierarchy.ts";
import { isAbstract, isAccessible } from "../typing/members.ts";
import { showType } from "../typing/show.ts";
import { argumentsOf, NO_SUBSTITUTION } from "../typing/substitution.ts";
import { hasWildcards } from "../typing/subtyping.ts";
import { build } from "./build.ts";
import { checkLocalClass } from "./classes.ts";
import { assign, erroneous } from "./convert.ts";
import { checkValue } from "./expressions.ts";
import { impliedOuter } from "./instances.ts";
import { abandon, checkArguments, choose, invoke, splitByAccess } from "./invocations.ts";
import type { Arguments, Overloads } from "./invocations.ts";

export interface Creation {
  /** For a diamond, without arguments of its own. */
  readonly type: ClassType;
  readonly isDiamond: boolean;
  readonly outer?: Expression;
  readonly body?: ast.ClassBody;
  readonly span: Span;
}

/** A subclass, anonymous or not, may call a protected constructor (JLS §6.6.2.2). */
export function constructorsOf(scope: Scope, { type, isDiamond }: Creation, isSubclass: boolean): Overloads {
  const { symbol } = type;
  const constructors = (isInterface(symbol) ? scope.checker.library.object.symbol : symbol).constructors;
  const candidates = constructors.map((method): Candidate => {
    if (!isDiamond) return candidateAt(type, method);
    return {
      method,
      typeParameters: [...symbol.typeParameters, ...method.typeParameters],
      site: type.outer ? argumentsOf(type.outer) : NO_SUBSTITUTION,
      returnType: { ...thisType(symbol), outer: type.outer && thisType(symbol).outer },
    };
  });
  return splitByAccess(candidates, ({ method }) =>
    method.modifiers.has("protected")
      ? isSubclass || symbol.packageName === scope.packageName
      : isAccessible(method, scope),
  );
}

/** Reports why the type cannot follow `new`. */
export function isInstantiable(scope: Scope, type: JavaType, span: Span, hasBody: boolean): type is ClassType {
  const refuse = (reason: string): false => {
    scope.checker.presumed.noteMisuse(type);
    scope.checker.report(notInstantiable(span, showType(type), reason));
    return false;
  };
  if (type.kind !== "class") return type !== ERROR && refuse("it is not a class");
  if (type.symbol.form === "enum") return refuse("it is an enum");
  if (hasWildcards(type)) return refuse("it has a wildcard");
  if (!hasBody) return !isAbstract(type.symbol) || refuse("it is abstract");
  const closure = (["final", "sealed"] as const).find((modifier) => type.symbol.modifiers.has(modifier));
  if (closure) scope.checker.report(illegalSupertype(span, showType(type), `it is ${closure}`));
  return !closure;
}

function innerClassOf(scope: Scope, outer: Expression, name: ast.Name): JavaType {
  const type = selectType(scope, outer.type, name) ?? presumeMemberClass(scope, outer.type, name);
  if (!type) reportUnknownMember(scope, outer.type, name, "class");
  if (type?.kind !== "class") return ERROR;
  if (isInnerMember(type.symbol) || type.symbol.isPresumed) return type;
  scope.checker.report(wrongKindOfType(name.span, "an inner class", showType(type)));
  return ERROR;
}

export function newOperand(scope: Scope, node: ast.New): Operand {
  const { span, body } = node;
  const written = node.outer && checkValue(scope, node.outer);
  const named = written ? innerClassOf(scope, written, node.type.name) : resolveTypeName(scope, node.type);
  const hasDiamond = node.type.typeArguments?.length === 0;
  const isDiamond = hasDiamond && !isPresumedClass(named);
  const type = hasDiamond ? named : withTypeArguments(scope, named, node.type);
  if (body) presumeAnonymousBase(scope, type, node);
  const args = checkArguments(scope, node.args, node.typeArguments);
  if (!isInstantiable(scope, type, node.type.span, !!body)) return abandonCreation(scope, args, body, span);
  if (isDiamond && type.symbol.typeParameters.length === 0) {
    scope.checker.report(typeArgumentCount(node.type.span, type.symbol.name, 0, 1));
    return abandonCreation(scope, args, body, span);
  }
  const outer = written ?? (isInnerMember(type.symbol) ? impliedOuter(scope, type.symbol, span) : undefined);
  return create(scope, { type, isDiamond, outer, body, span }, args, node.type.span);
}

export function checkEnumConstant(scope: Scope, owner: SourceClass, node: ast.EnumConstant): Expression {
  const creation: Creation = { type: rawType(owner), isDiamond: false, body: node.body, span: node.span };
  return build(scope, create(scope, creation, checkArguments(scope, node.args, []), node.name.span));
}

function create(scope: Scope, creation: Creation, args: Arguments, nameSpan: Span): Operand {
  const chosen = choose(scope, constructorsOf(scope, creation, !!creation.body), args, nameSpan, () =>
    presumedConstructor(scope, creation.type.symbol, args.operands.length),
  );
  if (!chosen) scope.checker.presumed.noteMisuse(creation.type);
  return chosen
    ? createChosen(scope, creation, chosen, args)
    : abandonCreation(scope, args, creation.body, creation.span);
}

function abandonCreation(scope: Scope, args: Arguments, body: ast.ClassBody | undefined, span: Span): Operand {
  if (body) declareAnonymous(scope, body, span, { supertype: ERROR, typeArguments: [], parameterTypes: [] });
  return abandon(scope, args, span);
}

export function createChosen(scope: Scope, creation: Creation, chosen: Applicable, args: Arguments): Operand {
  const { outer, body, span } = creation;
  const { classes } = scope.checker.findings;
  const position = classes.length;
  return invoke(scope, chosen, args, span, (invocation, inferred): Expression => {
    const type = creation.isDiamond && inferred.kind === "class" ? inferred : creation.type;
    if (!body) return { kind: "new", ...invocation, type, outer, span };
    const declaration = declareAnonymous(scope, body, span, {
      ...invocation,
      supertype: type,
      superConstructor: invocation.method,
    });
    const { symbol } = declaration;
    // javac numbers the class before those in the arguments that have only now been built.
    const index = creation.isDiamond ? -1 : classes.findIndex((each) => each === symbol);
    if (index > position) classes.splice(position, 0, ...classes.splice(index, 1));
    const method = symbol.constructors[symbol.constructors.length - 1];
    return {
      kind: "new",
      ...invocation,
      method,
      typeArguments: [],
      type: rawType(symbol),
      outer,
      body: declaration,
      span,
    };
  });
}

function declareAnonymous(scope: Scope, body: ast.ClassBody, span: Span, header: AnonymousHeader): ClassDeclaration {
  const node: ast.ClassDeclaration = {
    kind: "classDeclaration",
    form: "class",
    name: { text: "", span },
    modifiers: [],
    annotations: [],
    typeParameters: [],
    components: [],
    interfaces: [],
    permits: [],
    body,
    span: body.span,
  };
  return checkLocalClass(new SourceClass(node, "anonymous", scope, header));
}

/** `scope` is that of the constructor's prologue. */
export function checkConstructorCall(scope: Scope, owner: SourceClass, node: ast.ConstructorCall): Statement {
  const { target, span, trivia } = node;
  const args = checkArguments(scope, node.args, node.typeArguments);
  const type = target === "this" ? thisType(owner) : owner.superclass;
  let invocation: Invocation | undefined;
  let outer: Expression | undefined;
  if (type && target === "super" && owner.form === "enum") {
    invocation = { method: type.symbol.constructors[0], typeArguments: [], parameterTypes: [], args: [] };
  } else if (type && (target === "this" || !owner.hasUnknownSupertype)) {
    if (target === "super") outer = superclassOuter(scope, type, node);
    const chosen = choose(scope, constructorsOf(scope, { type, isDiamond: false, span }, true), args, span, () =>
      presumedConstructor(scope, type.symbol, node.args.length),
    );
    // A constructor call is a statement, so only the invocation is kept of what `invoke` builds.
    const keep = (built: Invocation): Expression => {
      invocation = built;
      return erroneous(span);
    };
    if (chosen) invoke(scope, chosen, args, span, keep);
  }
  if (invocation) return { kind: "constructorCall", target, ...invocation, outer, span, trivia };
  return { kind: "expression", expression: build(scope, abandon(scope, args, span)), span };
}

function superclassOuter(scope: Scope, { symbol }: ClassType, node: ast.ConstructorCall): Expression | undefined {
  const enclosing = isInnerMember(symbol) ? symbol.enclosingClass : undefined;
  if (!node.outer) return enclosing && impliedOuter(scope, symbol, node.span);
  const outer = checkValue(scope, node.outer);
  if (enclosing) return assign(scope, outer, rawType(enclosing));
  scope.checker.report(misplaced(outer.span, "An enclosing instance", "before the super(...) of an inner class"));
  return undefined;
}
