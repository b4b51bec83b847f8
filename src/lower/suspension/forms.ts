/** Chooses what stands under a suspending method's own name. Methods that override one another must agree. */
import type { MethodSymbol } from "../../check/symbols.ts";
import { SCRIPT } from "../../syntax/fragment/assemble.ts";
import { hasUnknownUsers, recordOfMember } from "../facts/external.ts";
import type { Facts } from "../facts/facts.ts";
import { append, memoized, type SourceSet } from "../facts/source-set.ts";
import { isPrivate, isStatic } from "../tree/queries.ts";
import { implementedBy } from "./callers.ts";
import { isTestMethod } from "./sites.ts";
import type { ThreadedGroup } from "./threaded-groups.ts";

/**
 * Each form has a twin with the body. Under the method's own name, `promise` has a wrapper for TypeScript callers,
 * `blocking` one that keeps the signature and waits in place, and `twin` nothing, since no one else can call it.
 */
export type SuspendingForm = "promise" | "blocking" | "twin";

export type Surroundings = Pick<Facts, "methodNames" | "isExported" | "isReflected" | "isLambdaTarget">;

export interface Forms {
  readonly forms: ReadonlyMap<MethodSymbol, SuspendingForm>;
  /** Whether a call of it may run another method. */
  isOverridden(method: MethodSymbol): boolean;
}

/** The runtime or the engine calls these by name. */
const CALLED_BY_NAME = /^(then|valueOf|toJSON|(read|write)(Object|ObjectNoData|Resolve|Replace))$/;

export function chooseForms(
  { classes }: ThreadedGroup,
  suspending: ReadonlySet<MethodSymbol>,
  set: SourceSet,
  facts: Surroundings,
): Forms {
  const relatives = new Map<MethodSymbol, MethodSymbol[]>();
  const overriders = new Map<MethodSymbol, MethodSymbol[]>();
  const methods = classes.flatMap(({ symbol }) => symbol.methods);
  for (const method of methods) {
    for (const above of implementedBy(method, set)) {
      append(overriders, above, method);
      append(relatives, method, above);
      if (above.owner.origin === "source") append(relatives, above, method);
    }
  }

  for (const [found, wanted] of classes.flatMap(({ symbol }) => set.inheritedImplementations(symbol)))
    if (found.owner.origin === "jdk") append(relatives, wanted, found);

  const holdsTests = memoized(({ methods: own }: MethodSymbol["owner"]) => own.some(isTestMethod));
  const isOpen = (method: MethodSymbol): boolean =>
    hasUnknownUsers(set, method.owner) &&
    !isStatic(method) &&
    !isPrivate(method) &&
    ![method, method.owner].some(({ modifiers }) => modifiers.has("final"));

  function needsSignature(method: MethodSymbol): boolean {
    const { owner, name, modifiers } = method;
    if (owner.origin === "jdk") return true;
    if (modifiers.has("abstract")) {
      const servesLambdas = set.heirsOf(owner).some((heir) => {
        const isOffered = facts.isLambdaTarget(heir) || heir.annotations?.includes("java.lang.FunctionalInterface");
        return isOffered && set.types.functionalMethod(heir)?.name === name;
      });
      if (servesLambdas || !overriders.get(method)?.some((each) => suspending.has(each))) return true;
    } else if (!suspending.has(method)) {
      return true;
    }
    return (
      isOpen(method) ||
      CALLED_BY_NAME.test(name) ||
      holdsTests(owner) ||
      facts.isReflected(owner, "methods") ||
      facts.methodNames(method).length > 1 ||
      owner.recordComponents.some((component) => component.name === name) ||
      (isStatic(method) && sharesStaticName(method)) ||
      implementedBy(method, set).length > set.overriddenBy(method).length
    );
  }

  /** TypeScript has a subclass inherit static methods, so one that hides another must keep its type. */
  const sharesStaticName = ({ owner, name }: MethodSymbol): boolean =>
    classes.some(
      ({ symbol }) =>
        symbol !== owner &&
        (set.types.isSubclass(symbol, owner) || set.types.isSubclass(owner, symbol)) &&
        symbol.methods.some((other) => other.name === name && isStatic(other)),
    );

  function formOf(family: readonly MethodSymbol[]): SuspendingForm {
    const recorded = family.flatMap((method) => recordOfMember(set, method) ?? []);
    if (recorded.length > 0) return recorded.find(({ suspends }) => suspends)?.suspends ?? "blocking";
    if (family.some(needsSignature)) return "blocking";
    const isHidden = (method: MethodSymbol): boolean =>
      method.name !== "main" && (isPrivate(method) || (!facts.isExported(method.owner) && !method.owner.isFragment));
    return family.every(isHidden) ? "twin" : "promise";
  }

  const forms = new Map<MethodSymbol, SuspendingForm>();
  for (const method of methods) {
    const isRecorded = !!recordOfMember(set, method)?.suspends;
    if (forms.has(method) || method.name === SCRIPT || !(isRecorded || suspending.has(method))) continue;
    const family = new Set([method]);
    for (const each of family) for (const relative of relatives.get(each) ?? []) family.add(relative);
    const form = formOf([...family]);
    for (const each of family) {
      if (form !== "blocking" || suspending.has(each) || recordOfMember(set, each)?.suspends) forms.set(each, form);
    }
  }
  return { forms, isOverridden: (method) => overriders.has(method) };
}
