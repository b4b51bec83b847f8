/** What javac adds to a class, and reflection shows: bridges, and the holders of an enclosing instance and of captures. */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { FieldDeclaration } from "../../check/tree.ts";
import { INT, rawType, type JavaType } from "../../check/types.ts";
import { lineageOf, memoized, type SourceSet } from "../facts/source-set.ts";
import { erasedName } from "../tree/build.ts";
import { visitMembers } from "../tree/outline.ts";
import { isConstructor, isInterface, isStatic } from "../tree/queries.ts";

export interface Bridge {
  /** Whose erasure it has. */
  readonly declared: MethodSymbol;
  /** What it calls. */
  readonly target: MethodSymbol;
}

const descriptorOf = ({ name, parameterTypes, returnType }: MethodSymbol): string =>
  [name, ...[returnType, ...parameterTypes].map(erasedName)].join();

export function bridgesOf(symbol: ClassSymbol, set: SourceSet): Bridge[] {
  const overriding = [
    ...symbol.methods.flatMap((target) => set.overriddenBy(target).map((declared) => ({ declared, target }))),
    ...set.inheritedImplementations(symbol).map(([target, declared]) => ({ declared, target })),
  ].filter(({ declared, target }) => descriptorOf(declared) !== descriptorOf(target));
  // An interface does not inherit the protected methods of `Object`.
  const needed = overriding.filter(({ declared }) => !isInterface(symbol) || isInterface(declared.owner));
  const republished = republishedMethods(symbol, set).map((method) => ({ declared: method, target: method }));
  return [...new Map([...needed, ...republished].map((bridge) => [descriptorOf(bridge.declared), bridge])).values()];
}

/** A public class declares again what it inherits from a class that other packages cannot reach. */
function republishedMethods(symbol: ClassSymbol, set: SourceSet): MethodSymbol[] {
  const isPublic = ({ modifiers }: ClassSymbol | MethodSymbol): boolean => modifiers.has("public");
  if (!isPublic(symbol)) return [];
  const methods = [...symbol.methods];
  for (let above = symbol.superclass?.symbol; above && !isPublic(above); above = above.superclass?.symbol)
    methods.push(...above.methods);
  const overridden = new Set(methods.flatMap(set.overriddenBy));
  const isOpen = (m: MethodSymbol): boolean =>
    !isStatic(m) && !m.modifiers.has("final") && !m.modifiers.has("abstract");
  return methods.filter((m) => m.owner !== symbol && isPublic(m) && isOpen(m) && !overridden.has(m));
}

/** The fields in which flattening keeps what a class captures. */
export function holdersOf(symbol: ClassSymbol, set: SourceSet): FieldSymbol[] {
  const members = set.declarationOf(symbol)?.members ?? [];
  return members
    .filter((m): m is FieldDeclaration => m.kind === "fieldDeclaration" && !!m.isCapture)
    .map((m) => m.symbol);
}

function holdsInstance({ name, type, owner }: FieldSymbol): boolean {
  for (let outer = owner.enclosingClass; outer; outer = outer.enclosingClass)
    if (name === "outer" && type.kind === "class" && type.symbol === outer) return true;
  return false;
}

const holdsOuter = (holder: FieldSymbol): boolean =>
  holdsInstance(holder) && holder.type.kind === "class" && holder.type.symbol === holder.owner.enclosingClass;

/** javac leaves out `this$0` where only constructors need it, unless the class is serializable. */
export function capturedFields(symbol: ClassSymbol, set: SourceSet): [name: string, holder: FieldSymbol][] {
  const holders = holdersOf(symbol, set);
  const isSerializable = lineageOf(symbol).some(({ binaryName }) => binaryName === "java.io.Serializable");
  const depth = (inner: ClassSymbol): number => (inner.hasOuterInstance ? 1 + depth(inner.enclosingClass!) : 0);
  return [
    ...holders.filter((each) => !holdsInstance(each)).map((each): [string, FieldSymbol] => [`val$${each.name}`, each]),
    ...holders
      .filter((each) => holdsOuter(each) && (isSerializable || fieldsReadLater(set).has(each)))
      .map((each): [string, FieldSymbol] => [`this$${depth(symbol) - 1}`, each]),
  ];
}

const fieldsReadLater = memoized((set: SourceSet): ReadonlySet<FieldSymbol> => {
  const read = new Set<FieldSymbol>();
  for (const { symbol, members } of set.classes) {
    visitMembers(members, ["field"], (node, member) => {
      const isMethod = member.kind === "methodDeclaration" && !isConstructor(member);
      if (node.symbol.name === "outer" && (isMethod || node.symbol.owner !== symbol)) read.add(node.symbol);
    });
  }
  return read;
});

export interface ImplicitParameters {
  readonly before: readonly JavaType[];
  readonly after: readonly JavaType[];
  /** For each parameter in TypeScript, its index on the JVM. Undefined if the JVM's do not supply them all. */
  readonly order?: readonly number[];
}

/** The JVM takes captured variables last, and the TypeScript first. */
export function implicitParameters(constructor: MethodSymbol, set: SourceSet): ImplicitParameters {
  const { owner, parameterTypes } = constructor;
  const isEnum = owner.form === "enum" || owner.superclass?.symbol.form === "enum";
  const outer = owner.hasOuterInstance ? [rawType(owner.enclosingClass!)] : [];
  const before = isEnum ? [rawType(set.types.classNamed("java.lang.String")), INT] : outer;
  const holders = holdersOf(owner, set);
  const variables = holders.filter((each) => !holdsInstance(each));
  const after = variables.map(({ type }) => type);
  const order = [
    ...(isEnum ? [0, 1] : []),
    ...holders.map((each) => (holdsOuter(each) ? 0 : before.length + parameterTypes.length + variables.indexOf(each))),
    ...parameterTypes.map((_, i) => before.length + i),
  ];
  const declared = set.methodOf(constructor)?.parameters.length ?? order.length;
  const isSupplied = declared === order.length && holders.every((each) => holdsOuter(each) || !holdsInstance(each));
  return { before, after, order: isSupplied ? order : undefined };
}
