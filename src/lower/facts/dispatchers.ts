/**
 * Which overloads a public class offers to TypeScript under their Java name. The name must be free in every class that
 * has the dispatcher, and a subclass's dispatcher keeps all that its superclass's has, so that it stays a subtype.
 */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { JavaType } from "../../check/types.ts";
import { memberKey, type DispatcherRecord } from "../../libraries/manifest.ts";
import { erasedName } from "../tree/build.ts";
import { isInterface, isStatic } from "../tree/queries.ts";
import type { MemberNames } from "./member-names.ts";
import { append, lineageOf, memoized, type SourceSet } from "./source-set.ts";
import { isExternal, recordOf } from "./external.ts";

export interface Dispatcher {
  readonly name: string;
  readonly isStatic: boolean;
  readonly overloads: readonly MethodSymbol[];
  /** Whether it replaces a superclass's. */
  readonly isOverride: boolean;
}

/** JavaScript itself reads or calls these. */
const RESERVED = ["constructor", "__proto__", "then"];
const RESERVED_ON_INSTANCES = [...RESERVED, "valueOf", "toJSON", "toLocaleString"];
const RESERVED_ON_ERRORS = ["name", "message", "stack", "cause"];
const RESERVED_ON_CLASSES = [...RESERVED, "name", "length", "prototype", "caller", "arguments", "lambda"];

export function planDispatchers(set: SourceSet, names: MemberNames): (symbol: ClassSymbol) => readonly Dispatcher[] {
  const { types, runtime } = set;

  function namesOf(member: MethodSymbol | FieldSymbol): readonly (string | undefined)[] {
    if (member.owner.origin === "source")
      return member.kind === "method" ? names.ofMethod(member) : [names.ofField(member)];
    if (member.kind === "field") return [member.name];
    return [runtime.findMethod(member)?.name, isStatic(member) ? undefined : runtime.overrideName(member)];
  }

  const heldBy = memoized(
    (symbol: ClassSymbol) =>
      new Set([...symbol.methods, ...symbol.fields].flatMap((m) => namesOf(m).map((name) => `${isStatic(m)} ${name}`))),
  );

  function isFree(symbol: ClassSymbol, name: string, onClass: boolean): boolean {
    if (name.startsWith("$") || (onClass ? RESERVED_ON_CLASSES : RESERVED_ON_INSTANCES).includes(name)) return false;
    const holds = (holder: ClassSymbol): boolean => heldBy(holder).has(`${onClass} ${name}`);
    if (isInterface(symbol)) return !holds(symbol);
    const isError = types.isSubclass(symbol, types.classNamed("java.lang.Throwable"));
    if (!onClass && isError && RESERVED_ON_ERRORS.includes(name)) return false;
    return !set
      .heirsOf(symbol)
      .some((heir) => lineageOf(heir).some((holder) => !(onClass && isInterface(holder)) && holds(holder)));
  }

  const parametersIn = (symbol: ClassSymbol, method: MethodSymbol): readonly JavaType[] =>
    types.memberSignature(types.thisType(symbol), method).parameterTypes;

  /** The public methods that the class declares or inherits on one side, overridden ones included, nearest first. */
  function publicMethods(symbol: ClassSymbol, onClass: boolean): MethodSymbol[] {
    const passesOn = (owner: ClassSymbol): boolean =>
      !onClass || owner === symbol || (!isInterface(symbol) && !isInterface(owner) && owner.origin === "source");
    const methods = lineageOf(symbol)
      .filter(passesOn)
      .flatMap((owner) => owner.methods);
    return methods.filter((method) => isStatic(method) === onClass && method.modifiers.has("public"));
  }

  function inherited(symbol: ClassSymbol, name: string, onClass: boolean): Dispatcher | undefined {
    const superclass = isInterface(symbol) ? undefined : symbol.superclass?.symbol;
    if (superclass?.origin !== "source") return undefined;
    const own = dispatchersOf(superclass).find((each) => each.name === name && each.isStatic === onClass);
    return own ?? inherited(superclass, name, onClass);
  }

  function plan(symbol: ClassSymbol, name: string, onClass: boolean, family: readonly MethodSymbol[]): Dispatcher[] {
    const signatureOf = memoized((method: MethodSymbol): string => parametersIn(symbol, method).map(erasedName).join());
    const isReplaced = (method: MethodSymbol): boolean =>
      family.some((other) => other.owner.origin === "source" && set.overriddenBy(other).includes(method));
    const nearest = new Map<string, MethodSymbol>();
    for (const method of family) {
      if (!nearest.has(signatureOf(method)) && !isReplaced(method)) nearest.set(signatureOf(method), method);
    }
    if (nearest.size < 2 || !isFree(symbol, name, onClass)) return [];

    const above = inherited(symbol, name, onClass);
    const kept = new Set(above?.overloads.map(signatureOf));
    const all = [...nearest.values()];
    const shapeOf = memoized((method: MethodSymbol): string => parametersIn(symbol, method).map(runTimeShape).join());
    const isDistinct = (method: MethodSymbol): boolean =>
      all.every((m) => m === method || shapeOf(m) !== shapeOf(method));
    const added = all.filter((method) => !kept.has(signatureOf(method)) && isDistinct(method) && isCallable(method));
    if (!added.some(({ owner }) => owner.origin === "source")) return [];
    const overloads = all.filter((method) => kept.has(signatureOf(method)) || added.includes(method));
    return [{ name, isStatic: onClass, overloads, isOverride: above !== undefined }];
  }

  function isCallable(method: MethodSymbol): boolean {
    if (method.owner.origin === "source") return true;
    const found = runtime.findMethod(method);
    return found?.form === "member" && found.name === runtime.overrideName(method) && !method.isVarargs;
  }

  function recorded(
    symbol: ClassSymbol,
    { name, static: onClass = false, overloads: keys }: DispatcherRecord,
  ): Dispatcher {
    const overloads = publicMethods(symbol, onClass).filter((m) =>
      keys.includes(`${m.owner.binaryName}#${memberKey(m)}`),
    );
    return { name, isStatic: onClass, overloads, isOverride: inherited(symbol, name, onClass) !== undefined };
  }

  const dispatchersOf: (symbol: ClassSymbol) => readonly Dispatcher[] = memoized((symbol) => {
    if (isExternal(set, symbol))
      return (recordOf(set, symbol)?.dispatchers ?? []).map((each) => recorded(symbol, each));
    if (!isPublicApi(symbol)) return [];
    // An interface has no instance dispatchers: every class that implements it would have to merge them.
    return (isInterface(symbol) ? [true] : [true, false]).flatMap((onClass) => {
      const methods = publicMethods(symbol, onClass);
      const renamed = methods.filter((m) => m.owner.origin === "source" && !names.ofMethod(m).includes(m.name));
      const families = new Map<string, MethodSymbol[]>();
      for (const method of methods) append(families, method.name, method);
      return [...new Set(renamed.map(({ name }) => name))].flatMap((name) =>
        plan(symbol, name, onClass, families.get(name)!),
      );
    });
  });
  return dispatchersOf;
}

function isPublicApi({ nesting, modifiers, enclosingClass }: ClassSymbol): boolean {
  return modifiers.has("public") && (nesting === "top" || (nesting === "member" && isPublicApi(enclosingClass!)));
}

function runTimeShape(type: JavaType): string {
  return type.kind === "primitive" && type.name !== "boolean" && type.name !== "long" ? "number" : erasedName(type);
}
