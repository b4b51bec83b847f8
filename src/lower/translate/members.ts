import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { VOID, erase } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import { memoized } from "../facts/source-set.ts";
import { assigns } from "../passes/classes/field-defaults.ts";
import { twinName } from "../suspension/steps.ts";
import { constructorsOf, isInterface, isStatic, splitConstructor } from "../tree/queries.ts";
import { contains } from "../tree/walk.ts";
import { translateExpression } from "./expressions.ts";
import { shapeParameters } from "./parameters.ts";
import { translateBlock } from "./statements.ts";
import { hasTwin, outerResult, withTwin } from "./suspending.ts";
import { block, call, identifier, keyword, keywordType, member, statement, union } from "./syntax.ts";
import type { Translation } from "./translation.ts";

const present = (...modifiers: (ts.MemberModifier | false | undefined)[]): ts.MemberModifier[] =>
  modifiers.filter((m) => !!m) as ts.MemberModifier[];

const rootConstructorsOf = memoized((owner: java.ClassDeclaration) =>
  constructorsOf(owner).filter((constructor) => splitConstructor(constructor).call.target === "super"),
);

export function translateField(field: java.FieldDeclaration, t: Translation): ts.Property {
  const { symbol, initializer, isEarly, span, trivia } = field;
  const { facts, owner } = t;
  const name = facts.fieldName(symbol);
  const isSetLazily = isStatic(symbol) && facts.isLazy(owner.symbol) && symbol.constant === undefined;
  const isSeenAssigned = rootConstructorsOf(owner).every(({ body }) => assigns(body!.statements, symbol));
  const hides = isStatic(symbol) ? inheritsStatic(name, t) : OBJECT_MEMBERS.includes(name) && !isEarly;
  const type = t.writer.slot(symbol);
  const value = initializer && translateExpression(initializer, t);
  return {
    kind: "property",
    modifiers: present(
      isEarly && "declare",
      facts.visibility(symbol),
      isStatic(symbol) && "static",
      hides && "override",
      symbol.modifiers.has("final") && !isSetLazily && "readonly",
    ),
    name,
    type: value && showsType(value, type, field) ? undefined : type,
    isDefinite: !initializer && !isEarly && !isSeenAssigned,
    initializer: value,
    span,
    trivia,
  };
}

/** Whether TypeScript infers just the declared type from the initializer. */
function showsType(value: ts.Expression, type: ts.Type, { symbol, initializer }: java.FieldDeclaration): boolean {
  if (type.kind === "keyword") {
    const isBoolean = value.kind === "keyword" && (value.name === "true" || value.name === "false");
    const isLiteral = type.name === "boolean" ? isBoolean : type.name === "string" && value.kind === "string";
    // A readonly field would get the literal's own type.
    return isLiteral && !symbol.modifiers.has("final");
  }
  if (value.kind !== "new" || value.callee.kind !== "identifier" || symbol.type.kind !== "class") return false;
  if (type.kind !== "reference" || type.binding !== value.callee.binding || type.args.length > 0) return false;
  // Arguments that lead back to the field would make the inference circular.
  return isStatic(symbol) ? !contains(initializer!, (node) => node.kind === "lambda") : value.args.length === 0;
}

export function translateStaticInitializer({ body, span, trivia }: java.Initializer, t: Translation): ts.Method {
  if (!t.facts.isLazy(t.owner.symbol)) {
    const head = { kind: "method", modifiers: [], name: "static", typeParameters: [], parameters: [] } as const;
    return { ...head, isStaticBlock: true, body: translateBlock(body, t), span, trivia };
  }
  let ancestor = t.owner.symbol.superclass?.symbol;
  while (ancestor?.origin === "source" && !t.facts.hasStaticInitializer(ancestor))
    ancestor = ancestor.superclass?.symbol;
  return {
    kind: "method",
    modifiers: present("static", ancestor?.origin === "source" && "override"),
    name: identifier(t.bindings.runtime("staticInitializer")),
    typeParameters: [],
    parameters: [],
    result: keywordType("void"),
    body: translateBlock(body, t),
    span,
    trivia: { blankLineBefore: true, leading: [], trailing: [] },
  };
}

export function translateParameters(
  { symbol, parameters, arrowParameters }: java.MethodDeclaration,
  t: Translation,
): ts.Parameter[] {
  const written = parameters.map((parameter) => {
    const type = t.writer.slot(parameter);
    const erased = erase(parameter.type);
    const method =
      arrowParameters?.includes(parameter) && erased.kind === "class"
        ? t.types.functionalMethod(erased.symbol)
        : undefined;
    return {
      binding: t.bindings.ofLocal(parameter),
      type: method ? union(type, t.writer.arrow(parameter.type, method)) : type,
    };
  });
  return shapeParameters(symbol, written, t);
}

/** The method, then a forwarder for each further name that it inherits. */
export function translateMethod(method: java.MethodDeclaration, t: Translation): ts.Method[] {
  const { symbol, body, span, trivia } = method;
  const [name, ...aliases] = t.facts.methodNames(symbol);
  const modifiersFor = (memberName: string, isTwin = false): ts.MemberModifier[] =>
    isInterface(symbol.owner)
      ? present(
          isStatic(symbol) && "static",
          body &&
            !isTwin &&
            (isStatic(symbol) ? inheritsStatic(memberName, t) : OBJECT_MEMBERS.includes(memberName)) &&
            "override",
        )
      : present(
          t.facts.visibility(symbol),
          isStatic(symbol) && "static",
          !body && "abstract",
          (isStatic(symbol)
            ? inheritsStatic(isTwin ? twinName(memberName) : memberName, t)
            : inheritsMethod(symbol, memberName, isTwin, t)) && "override",
        );
  const translated: ts.Method = {
    kind: "method",
    modifiers: modifiersFor(name),
    name,
    typeParameters: t.writer.parameters(symbol.typeParameters),
    parameters: translateParameters(method, t),
    result: t.writer.slot(symbol),
    body: body && translateBlock(body, t),
    span,
    trivia,
  };
  const forwarders = aliases.map((alias): ts.Method => {
    const signature = { ...translated, modifiers: modifiersFor(alias), name: alias, trivia: undefined };
    return body ? forwarding(signature, name, symbol) : signature;
  });
  const own = t.facts.suspendingForm(symbol) ? withTwin(translated, symbol, modifiersFor(name, true), t) : [translated];
  return [...own, ...forwarders];
}

function forwarding(signature: ts.Method, to: string, method: MethodSymbol): ts.Method {
  const forward = call(
    member(keyword("this"), to),
    signature.parameters.map(({ binding, isRest }) =>
      isRest ? { kind: "spread", operand: identifier(binding) } : identifier(binding),
    ),
  );
  return {
    ...signature,
    body: block([method.returnType === VOID ? statement(forward) : { kind: "return", value: forward }]),
  };
}

/** A method that the class inherits, as seen from the class, under one of its names. `t` must see its type parameters. */
export function inheritedSignature(method: MethodSymbol, name: string, t: Translation): ts.Method {
  const { parameters, result } = t.writer.arrow(t.types.thisType(t.owner.symbol), method);
  return {
    kind: "method",
    modifiers: [],
    name,
    typeParameters: t.writer.parameters(method.typeParameters),
    parameters: shapeParameters(method, parameters, t),
    result: outerResult(method, result, t),
  };
}

/** Joins an inherited method to the other name under which an interface of this class asks for it. */
export function inheritedForwarder(method: MethodSymbol, name: string, t: Translation): ts.Method {
  return forwarding(inheritedSignature(method, name, t), t.facts.methodNames(method)[0], method);
}

/** What every JavaScript object, and every class, inherits. */
const OBJECT_MEMBERS = [
  "valueOf",
  "toString",
  "toLocaleString",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
];
const FUNCTION_MEMBERS = [...OBJECT_MEMBERS, "apply", "call", "bind"];

/** Whether the superclass's TypeScript type has the method under this name, or its twin. */
function inheritsMethod(method: MethodSymbol, name: string, isTwin: boolean, t: Translation): boolean {
  const { facts, types, runtime } = t;
  const superclass = method.owner.superclass?.symbol;
  if (!isTwin && OBJECT_MEMBERS.includes(name)) return true;
  if (!superclass) return false;
  return facts.overriddenBy(method).some((other) => {
    if (!types.isSubclass(superclass, other.owner) || !facts.methodNames(other).includes(name)) return false;
    if (isTwin) return hasTwin(other, t);
    return other.owner.origin === "source" || runtime.findMethod(other)?.form === "member";
  });
}

export function inheritsStatic(name: string, t: Translation): boolean {
  const { owner, facts } = t;
  if (FUNCTION_MEMBERS.includes(name)) return !facts.isStaticHolder(owner.symbol);
  // By module, since an incremental build may translate one declaration again with other facts.
  const known = inheritedStaticsIn(t.bindings);
  if (!known.has(owner.symbol)) known.set(owner.symbol, staticNamesAbove(t));
  return known.get(owner.symbol)!.has(name);
}

const inheritedStaticsIn = memoized((_module: object) => new Map<ClassSymbol, ReadonlySet<string | undefined>>());

function staticNamesAbove(t: Translation): Set<string | undefined> {
  const { owner, facts, runtime } = t;
  const names = new Set<string | undefined>();
  for (let ancestor = owner.symbol.superclass?.symbol; ancestor; ancestor = ancestor.superclass?.symbol) {
    const isJdk = ancestor.origin === "jdk";
    for (const method of ancestor.methods.filter(isStatic)) {
      const own = isJdk ? runtime.findMethod(method)?.name : facts.methodNames(method)[0];
      names.add(own);
      if (own && hasTwin(method, t)) names.add(twinName(own));
    }
    for (const field of ancestor.fields.filter(isStatic))
      names.add(isJdk ? runtime.findField(field)?.name : facts.fieldName(field));
  }
  return names;
}
