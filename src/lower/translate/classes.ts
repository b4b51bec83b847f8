import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { rawType, type ClassType } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import { lineageOf } from "../facts/source-set.ts";
import type { UnitContext } from "../pass.ts";
import { constructorsOf, directSupertypes, isConstructor, isInterface, isStatic } from "../tree/queries.ts";
import { allTypeParameters } from "../type-view.ts";
import { absence, isAbsent, presentInterfaces, presentSuperclass } from "../untranslated/absent.ts";
import { blaming } from "../untranslated/failures.ts";
import type { Bindings } from "./bindings.ts";
import { tagName } from "./constructor-tags.ts";
import { translateConstructors } from "./constructors.ts";
import { definitionArguments, supertypeValue } from "./definitions.ts";
import { translateDispatchers } from "./dispatchers.ts";
import { hasLambdaFactory, lambdaFactory } from "./functional.ts";
import { translateLostMethods } from "./lost-methods.ts";
import {
  inheritedForwarder,
  inheritedSignature,
  translateField,
  translateMethod,
  translateStaticInitializer,
} from "./members.ts";
import { hasProtocol } from "./protocols.ts";
import { hasTwin } from "./suspending.ts";
import { call, constant, identifier, reference, statement } from "./syntax.ts";
import { translationOf, type Translation } from "./translation.ts";

export function translateClass(
  declaration: java.ClassDeclaration,
  context: UnitContext,
  bindings: Bindings,
): ts.ModuleItem[] {
  const { symbol, span } = declaration;
  const inside = (member: java.Member): Translation => translationOf(declaration, member, context, bindings);
  const t = inside({ kind: "initializer", isStatic: false, body: { kind: "block", statements: [], span }, span });
  const insideInherited = (method: MethodSymbol): Translation =>
    inside({ kind: "methodDeclaration", symbol: method, parameters: [], span });

  const constructors = constructorsOf(declaration);
  const translateMember = (member: java.Member): ts.Member[] => {
    if (member.kind === "fieldDeclaration") return [translateField(member, inside(member))];
    if (member.kind === "initializer") return [translateStaticInitializer(member, inside(member))];
    if (member.kind === "classDeclaration") return [];
    if (!isConstructor(member))
      return symbol.form === "annotation" && !t.facts.isReflected(symbol, "class")
        ? []
        : translateMethod(member, inside(member));
    return member === constructors[0]
      ? translateConstructors(constructors.map((c) => ({ declaration: c, t: inside(c) })))
      : [];
  };
  const members = inReadingOrder(declaration.members).flatMap((each) => blaming([each], () => translateMember(each)));
  const head = {
    binding: bindings.ofClass(symbol),
    isExported: t.facts.isExported(symbol),
    typeParameters: t.writer.parameters(allTypeParameters(symbol)),
    span,
  };
  for (const supertype of directSupertypes(symbol))
    if (symbol.form !== "annotation" && isAbsent(supertype, t.runtime))
      t.report(absence(symbol.span ?? span, supertype));
  const interfaces = presentInterfaces(symbol, t.runtime, t.types).filter((type) => !t.view.isUnknown(type));
  const restated = conflictingMethods(symbol, t).map((method) =>
    inheritedSignature(method, t.facts.methodNames(method)[0], insideInherited(method)),
  );
  const dispatchers = translateDispatchers(t, insideInherited);
  const opening = { trivia: { leading: [], trailing: [], ...declaration.trivia, blankLineBefore: true } };
  const define = (name: string): ts.Statement =>
    statement(call(identifier(bindings.runtime(name)), [identifier(head.binding), ...definitionArguments(t)]));

  if (isInterface(symbol)) {
    const isSignature = (member: ts.Member): boolean => member.kind === "method" && !member.body;
    const supertypes =
      interfaces.length > 0
        ? interfaces.map((type) => t.writer.named(type))
        : [reference(bindings.runtime("JavaObject"))];
    const { closingComments } = declaration;
    const type: ts.Interface = {
      kind: "interface",
      ...head,
      ...opening,
      extends: supertypes,
      members: [...members.filter(isSignature), ...restated],
      closingComments,
    };
    const implemented = [
      ...(hasLambdaFactory(symbol, t) ? [lambdaFactory(symbol, t)] : []),
      ...members.filter((m) => !isSignature(m)),
      ...dispatchers,
    ];
    if (implemented.length === 0) {
      const value = call(identifier(bindings.runtime("javaInterface")), definitionArguments(t), [
        inside(declaration).writer.named(rawType(symbol)),
      ]);
      return [type, { ...constant({ target: head.binding, initializer: value }), isExported: head.isExported }];
    }
    const superclass = { value: identifier(bindings.runtime("JavaInterface")), typeArguments: [] };
    return [
      type,
      { kind: "class", ...head, isAbstract: true, superclass, implements: [], members: implemented },
      define("defineInterface"),
    ];
  }

  const forwarders = t.facts.inheritedImplementations(symbol).flatMap(([method, wanted]) =>
    t.facts
      .methodNames(wanted)
      .filter((name) => !t.facts.methodNames(method).includes(name))
      .map((name) => inheritedForwarder(method, name, insideInherited(method))),
  );
  const superclass = presentSuperclass(symbol, t.runtime, t.types);
  const isSuperclassKnown = superclass.symbol.origin === "source" || t.runtime.findClass(superclass.symbol);
  const declared: ts.Class = {
    kind: "class",
    ...head,
    ...opening,
    isAbstract: symbol.modifiers.has("abstract") || members.some((member) => member.modifiers.includes("abstract")),
    superclass: t.facts.isStaticHolder(symbol)
      ? undefined
      : {
          value: supertypeValue(superclass.symbol, t),
          typeArguments: isSuperclassKnown ? t.writer.argumentsOf(superclass) : [],
        },
    implements: interfaces.map((type) => t.writer.named(type)),
    members: [
      ...withTagsFirst(members, constructors, t),
      ...translateLostMethods(superclass.symbol, t, insideInherited),
      ...new Map(forwarders.map((forwarder) => [forwarder.name, forwarder])).values(),
      ...dispatchers,
    ],
    closingComments: declaration.closingComments,
  };
  const merged = interfaces.filter((type) => suppliesMethods(type, symbol, t)).map((type) => t.writer.named(type));
  const merging: ts.Interface[] =
    merged.length > 0 ? [{ kind: "interface", ...head, extends: merged, members: restated }] : [];
  return [declared, ...merging, define("defineClass")];
}

/** An implicit constructor goes after the fields that open the class. */
function inReadingOrder(members: readonly java.Member[]): readonly java.Member[] {
  const implicit = members.filter(isConstructor).find(({ isImplicit }) => isImplicit);
  if (!implicit) return members;
  const others = members.filter((member) => member !== implicit);
  const firstMethod = others.findIndex((member) => member.kind === "methodDeclaration");
  const at = firstMethod === -1 ? others.length : firstMethod;
  return [...others.slice(0, at), implicit, ...others.slice(at)];
}

/** A static field may construct the class, so the tags come before it. */
function withTagsFirst(
  members: readonly ts.Member[],
  constructors: readonly java.MethodDeclaration[],
  { owner }: Translation,
): ts.Member[] {
  const tags = new Set(constructors.map(({ symbol }) => tagName(symbol)));
  const isTag = (member: ts.Member): boolean => member.kind === "property" && tags.has(member.name);
  const superclass = owner.symbol.superclass!.symbol;
  const inherited = new Set(
    lineageOf(superclass).flatMap((ancestor) => (isInterface(ancestor) ? [] : ancestor.constructors.map(tagName))),
  );
  const marked = members
    .filter(isTag)
    .map((tag): ts.Member =>
      inherited.has(tag.name as string) ? { ...tag, modifiers: ["static", "override", "readonly"] } : tag,
    );
  return [...marked, ...members.filter((member) => !isTag(member))];
}

/** Whether the class gets methods from the interface that neither it nor its superclass declares. */
function suppliesMethods({ symbol: supplier }: ClassType, symbol: ClassSymbol, t: Translation): boolean {
  const { facts, types } = t;
  const covered = new Set([
    ...symbol.methods.flatMap((method) => facts.overriddenBy(method)),
    ...facts.inheritedImplementations(symbol).map(([, wanted]) => wanted),
  ]);
  const twinned = new Set(
    symbol.methods.filter((method) => hasTwin(method, t)).flatMap((method) => facts.overriddenBy(method)),
  );
  const isSupplied = (m: MethodSymbol): boolean => !covered.has(m) || (hasTwin(m, t) && !twinned.has(m));
  return lineageOf(supplier)
    .filter((ancestor) => isInterface(ancestor) && !types.isSubclass(symbol.superclass!.symbol, ancestor))
    .some((ancestor) => hasProtocol(ancestor) || ancestor.methods.some((m) => !isStatic(m) && isSupplied(m)));
}

/** Methods that two supertypes declare differently. TypeScript wants the one that Java picks stated again. */
function conflictingMethods(symbol: ClassSymbol, { facts, types, runtime }: Translation): MethodSymbol[] {
  const supertypes = [...(symbol.superclass?.symbol.superclass ? [symbol.superclass] : []), ...symbol.interfaces];
  if (supertypes.length < 2) return [];
  const own = new Set(symbol.methods.flatMap((method) => facts.methodNames(method)));
  const candidates = new Map<string, Set<MethodSymbol>>();
  for (const supertype of supertypes) {
    const nearest = new Map<string, MethodSymbol>();
    for (const method of lineageOf(supertype.symbol).flatMap(({ methods }) => methods)) {
      const isPresent = method.owner.origin === "source" || runtime.findMethod(method)?.form === "member";
      if (isStatic(method) || !isPresent || !method.modifiers.has("public")) continue;
      const [name] = facts.methodNames(method);
      const known = nearest.get(name);
      if (!own.has(name) && (!known || facts.overriddenBy(method).includes(known))) nearest.set(name, method);
    }
    for (const [name, method] of nearest) candidates.set(name, (candidates.get(name) ?? new Set()).add(method));
  }
  const site = types.thisType(symbol);
  const resultOf = (method: MethodSymbol): java.Expression["type"] => types.memberSignature(site, method).returnType;
  const nullability = (method: MethodSymbol): string =>
    [method, ...method.parameterTypes.map((_, i) => facts.parameterOf(method, i))]
      .map((slot) => {
        const isJdkResult = slot === method && method.owner.origin === "jdk";
        const isNullable = isJdkResult ? !!runtime.findMethod(method)?.returnsNull : !!slot && facts.isNullable(slot);
        return [isNullable, ...(slot ? facts.nullPaths(slot) : [])].join("/");
      })
      .join();
  return [...candidates.values()].flatMap((set) => {
    const methods = [...set];
    const best =
      methods.find((m) => methods.every((other) => m === other || types.isSubtype(resultOf(m), resultOf(other)))) ??
      methods[0];
    const isAlike = (m: MethodSymbol): boolean =>
      m === best || (types.isSameType(resultOf(m), resultOf(best)) && nullability(m) === nullability(best));
    return methods.every(isAlike) ? [] : [best];
  });
}
