/**
 * Which methods take a rest parameter, and which parameters take a bare arrow function. Methods that share a name in
 * some class must agree, so each answer holds for a whole family.
 *
 * Variable arguments become a rest parameter if every call lists them. The array is then new and not null, as in Java,
 * and lacks only its component type: so that must be `Object`, or the body must only read the array. A call may also
 * pass on the caller's own rest parameter, which copies it: so both methods must only read theirs.
 */
import type { ClassSymbol, LocalSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import type { JavaType } from "../../check/types.ts";
import type { ReflectionFacts } from "../reflection/plan.ts";
import { visitMembers } from "../tree/outline.ts";
import {
  assignedVariable,
  isInterface,
  isNullLiteral,
  isObject,
  isPrivate,
  isStatic,
  localsAssignedIn,
} from "../tree/queries.ts";
import { forEachChild, visit, type Node } from "../tree/walk.ts";
import { append, lineageOf, memoized, methodsNamed, type SourceSet } from "./source-set.ts";
import { hasUnknownUsers, isExternal, recordOfMember } from "./external.ts";

export interface CallShapes {
  takesRest(method: MethodSymbol): boolean;
  /** `index` counts as in `parameterOf`. */
  takesArrow(method: MethodSymbol, index: number): boolean;
}

type Invocation = java.Call | java.New | java.ConstructorCall;

const isInvocation = (node: Node): node is Invocation =>
  node.kind === "call" || node.kind === "new" || node.kind === "constructorCall";

export function findCallShapes(
  set: SourceSet,
  namesOf: (method: MethodSymbol) => readonly string[],
  isReflected: ReflectionFacts["isReflected"],
  isExported: (symbol: ClassSymbol) => boolean,
): CallShapes {
  const familyOf = findFamilies(set, namesOf);
  const invocations = new Map<MethodSymbol, Invocation[]>();
  for (const { members } of set.classes) {
    visitMembers(members, ["call", "new", "constructorCall"], (node) => {
      if (node.method.owner.origin === "source") append(invocations, node.method, node);
    });
  }

  const hasUnknownCallers = (method: MethodSymbol): boolean =>
    hasUnknownUsers(set, method.owner) && !isPrivate(method) && isExported(method.owner);

  /** An unknown override, or an inherited method that implements it, may be unable to take an arrow. */
  const hasUnknownOverrides = (method: MethodSymbol): boolean =>
    hasUnknownCallers(method) &&
    !isStatic(method) &&
    method.name !== "<init>" &&
    ![method, method.owner].some(({ modifiers }) => modifiers.has("final"));

  /** Whether nothing but its own declaration settles how it is called. */
  const isOurs = memoized((method: MethodSymbol): boolean => {
    if (!set.methodOf(method) || isExternal(set, method.owner)) return false;
    if (method.name === "<init>") return method.owner.constructors.length === 1;
    const servesLambdas =
      method.modifiers.has("abstract") &&
      isInterface(method.owner) &&
      set.heirsOf(method.owner).some((heir) => set.types.functionalMethod(heir)?.name === method.name);
    return method.name !== "main" && !servesLambdas;
  });

  function mayTakeArrow(method: MethodSymbol, index: number): boolean {
    if (!isOurs(method) || hasUnknownOverrides(method)) return false;
    const { parameters, body } = set.methodOf(method)!;
    const isCapture = index < parameters.length - method.parameterTypes.length;
    const parameter = parameters.at(index);
    if (!parameter || isCapture || !hasLikeType(parameter.type, set)) return false;
    if (body && localsAssignedIn(body).has(parameter)) return false;
    return !isPrivate(method) || (invocations.get(method) ?? []).some(({ args }) => args[index]?.kind === "lambda");
  }

  /** Reflection passes an array of its caller's, or null. */
  const isOnlyCalled = (method: MethodSymbol): boolean =>
    isOurs(method) &&
    !hasUnknownCallers(method) &&
    !isReflected(method.owner, method.name === "<init>" ? "constructors" : "methods");
  const withRest = findRestMethods(set, invocations, (method) =>
    familyOf(method).every(isOnlyCalled) ? familyOf(method) : undefined,
  );
  const arrowsOf = memoized((method: MethodSymbol): readonly boolean[] =>
    (set.methodOf(method)?.parameters ?? []).map(
      ({ type }, i) => hasLikeType(type, set) && familyOf(method).every((relative) => mayTakeArrow(relative, i)),
    ),
  );
  return {
    takesRest: (method) => withRest.has(method),
    takesArrow: (method, index) =>
      recordOfMember(set, method)?.arrows?.includes(index) ?? arrowsOf(method)[index] ?? false,
  };
}

/** The functional interfaces for which the runtime exports a type such as `PredicateLike`. */
function hasLikeType(type: JavaType, { runtime }: SourceSet): boolean {
  return (
    type.kind === "class" &&
    /^java\.(util\.function\.\w+|util\.Comparator|util\.concurrent\.Callable|lang\.Runnable)$/.test(
      type.symbol.binaryName,
    ) &&
    runtime.findClass(type.symbol) !== undefined
  );
}

/** A method and all that meet it under one name in some class, directly or through others. */
function findFamilies(
  set: SourceSet,
  namesOf: (method: MethodSymbol) => readonly string[],
): (method: MethodSymbol) => readonly MethodSymbol[] {
  const families = new Map<MethodSymbol, readonly MethodSymbol[]>();
  const familyOf = (method: MethodSymbol): readonly MethodSymbol[] => families.get(method) ?? [method];
  function join(a: MethodSymbol, b: MethodSymbol): void {
    if (familyOf(a).includes(b)) return;
    const joined = [...familyOf(a), ...familyOf(b)];
    for (const method of joined) families.set(method, joined);
  }

  const isOfInterest = ({ isVarargs, parameterTypes }: MethodSymbol): boolean =>
    isVarargs || parameterTypes.some((type) => hasLikeType(type, set));
  for (const method of set.classes.flatMap(({ symbol }) => symbol.methods).filter(isOfInterest)) {
    const names = namesOf(method);
    for (const relative of new Set(set.heirsOf(method.owner).flatMap(lineageOf))) {
      for (const other of methodsNamed(relative, method.name)) {
        if (other.parameterTypes.length !== method.parameterTypes.length) continue;
        const isNamed = relative.origin === "source" || !other.modifiers.has("static");
        if (isNamed && namesOf(other).some((name) => names.includes(name))) join(method, other);
      }
    }
    for (const heir of set.heirsOf(method.owner)) {
      for (const pair of set.inheritedImplementations(heir)) if (pair.includes(method)) join(...pair);
    }
  }
  return familyOf;
}

/** What a body does with its variable arguments. */
interface Handling {
  /** The translated methods to which it passes them as their variable arguments. */
  readonly forwards: MethodSymbol[];
  /** It stores into the array, or lets code have it that might. */
  isShared: boolean;
  needsComponent: boolean;
}

function findRestMethods(
  set: SourceSet,
  invocations: ReadonlyMap<MethodSymbol, readonly Invocation[]>,
  familyOf: (method: MethodSymbol) => readonly MethodSymbol[] | undefined,
): Set<MethodSymbol> {
  const handlings = new Map<MethodSymbol, Handling>();
  const owners = new Map<LocalSymbol, MethodSymbol>();
  for (const member of set.classes.flatMap(({ members }) => members)) {
    if (member.kind !== "methodDeclaration" || !member.symbol.isVarargs) continue;
    const parameter = member.parameters.at(-1)!;
    if (member.body && localsAssignedIn(member.body).has(parameter)) continue;
    handlings.set(member.symbol, handlingOf(parameter, member.body, set));
    owners.set(parameter, member.symbol);
  }

  const withRest = new Set(handlings.keys());
  const mayCopy = (from: MethodSymbol | undefined, to: MethodSymbol): boolean =>
    from !== undefined &&
    [from, ...(familyOf(to) ?? [])].every((each) => withRest.has(each) && !handlings.get(each)!.isShared) &&
    withRest.has(to);

  /** Whether a method that takes the array itself cannot tell a plain one from Java's, nor can an override. */
  function ignoresComponent(method: MethodSymbol, callers: readonly MethodSymbol[]): boolean {
    const handling = handlings.get(method);
    const array = method.parameterTypes.at(-1)!;
    return (
      (isStatic(method) || isPrivate(method) || method.name === "<init>") &&
      array.kind === "array" &&
      array.element.kind !== "primitive" &&
      handling?.needsComponent === false &&
      handling.forwards.every((callee) => callers.includes(callee) || ignoresComponent(callee, [...callers, method]))
    );
  }

  function qualifies(method: MethodSymbol): boolean {
    const { forwards, needsComponent } = handlings.get(method)!;
    const array = method.parameterTypes.at(-1)!;
    const isPlainArray = array.kind === "array" && isObject(array.element);
    return (
      familyOf(method)?.every((relative) => withRest.has(relative)) === true &&
      (isPlainArray ||
        (!needsComponent && forwards.every((callee) => mayCopy(method, callee) || ignoresComponent(callee, [])))) &&
      (invocations.get(method) ?? []).every(({ args }) => {
        const last = args.at(-1)!;
        return last.kind === "local" ? mayCopy(owners.get(last.symbol), method) : isListed(last);
      })
    );
  }

  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const [method, handling] of handlings) {
      const isNowShared = !handling.isShared && handling.forwards.some((callee) => !withRest.has(callee));
      if (isNowShared) handling.isShared = true;
      if (isNowShared || (withRest.has(method) && !qualifies(method) && withRest.delete(method))) isSettled = false;
    }
  }
  return withRest;
}

export const isListed = (e: java.Expression | undefined): e is java.NewArray & { readonly isVarargs: true } =>
  e?.kind === "newArray" && e.isVarargs === true;

/** JDK methods that read an array without asking for its component type. */
const READERS = /^java\.util\.(Arrays\.(toString|stream)|(List|Set|stream\.Stream)\.of)$/;

function handlingOf(parameter: LocalSymbol, body: java.Block | undefined, set: SourceSet): Handling {
  const { runtime } = set;
  const handling: Handling = { forwards: [], isShared: false, needsComponent: false };
  const isIt = (e: Node | undefined): boolean => e?.kind === "local" && e.symbol === parameter;
  // The runtime's methods expect numbers in typed arrays.
  const holdsPrimitives = parameter.type.kind === "array" && parameter.type.element.kind === "primitive";

  function isHarmless(parent: Node, use: Node): boolean {
    if (parent.kind === "arrayLength" || parent.kind === "forEach" || parent.kind === "element") return true;
    if (parent.kind === "binary") return isNullLiteral(parent.left) || isNullLiteral(parent.right);
    if (!isInvocation(parent) || parent.args.at(-1) !== use) return false;
    const { method } = parent;
    if (isExternal(set, method.owner)) return false;
    if (method.owner.origin === "source") return method.isVarargs && handling.forwards.push(method) > 0;
    if (holdsPrimitives) return false;
    const name = `${method.owner.binaryName}.${method.name}`;
    if (name === "java.util.Arrays.asList") return (handling.isShared = true);
    if (READERS.test(name)) return method.parameterTypes.at(-1)!.kind === "array";
    const implementation = runtime.findMethod(method) ?? runtime.findFunction(method);
    return implementation?.takesRest === true && implementation.arrayFormName === undefined;
  }

  if (!body) return handling;
  visit(body, (parent) => {
    const assigned = assignedVariable(parent);
    let isExposed = assigned?.kind === "element" && isIt(assigned.array);
    forEachChild(parent, (child) => {
      isExposed ||= isIt(child) && !isHarmless(parent, child);
    });
    if (isExposed) handling.isShared = handling.needsComponent = true;
  });
  return handling;
}
