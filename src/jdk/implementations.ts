/** Finds the runtime's declaration for a JDK method, by the rules of docs/runtime.md. */
import type { ClassSymbol, MethodSymbol } from "../check/symbols.ts";
import { rawType } from "../check/types.ts";
import { named } from "../check/typing/by-name.ts";
import type { Declarations } from "./declarations.ts";
import type { DeclaredClass, DeclaredSignature } from "./manifest.ts";
import { fluentClassOf, isMatcherFactory, MATCHER_FACTORIES } from "./matcher-libraries.ts";
import { memoize } from "./memoize.ts";
import type { MethodNames } from "./method-names.ts";
import { longName } from "./overload-name.ts";
import type { RuntimeMethod } from "./runtime-library.ts";
import { matchSignature, serves, type SignatureMatch, type Strictness } from "./signature-match.ts";

export interface Implementation extends SignatureMatch {
  readonly form: RuntimeMethod["form"];
  readonly name: string;
  readonly arrayFormName?: string;
}

export interface Implementations {
  ofMethod(method: MethodSymbol): Implementation | undefined;
  ofFunction(method: MethodSymbol): Implementation | undefined;
  /** The member of `site`'s runtime class that serves an instance method which `site` declares or inherits. */
  memberOf(site: ClassSymbol, method: MethodSymbol): Implementation | undefined;
  /** The methods that have the same Java name in the same class, this one included. */
  overloads(method: MethodSymbol): readonly MethodSymbol[];
}

type SignaturesNamed = (name: string) => readonly DeclaredSignature[] | undefined;

const STRING = "java.lang.String";
const FUNCTION_OWNERS = new Set([STRING, "java.lang.Object", "java.lang.CharSequence", "java.lang.Comparable"]);

/** Whether the method may share its Java name with its overloads. */
export const mayShareName = ({ name, modifiers, owner }: MethodSymbol): boolean =>
  name === "print" ||
  name === "println" ||
  modifiers.has("static") ||
  modifiers.has("final") ||
  owner.modifiers.has("final") ||
  // No one outside the JDK can extend it.
  (owner.form === "class" && !owner.modifiers.has("abstract") && owner.constructors.length === 0);

export function findImplementations(declarations: Declarations, names: MethodNames): Implementations {
  function overloads(method: MethodSymbol): readonly MethodSymbol[] {
    const { owner, name } = method;
    if (name === "<init>") return owner.constructors;
    if (!method.modifiers.has("static")) return names.families(owner, name).map((family) => family[0]);
    return named(owner.methods, name).filter((each) => each.modifiers.has("static"));
  }

  /** The names that may hold the method, best first, each with what it takes to be sure of it. */
  function candidates(method: MethodSymbol): readonly (readonly [string, Strictness])[] {
    if (method.name === "<init>") {
      return [
        [longName(method), "arity"],
        ["new", "types"],
      ];
    }
    if (!mayShareName(method)) {
      const taken = overloads(method).flatMap((other) => (other === method ? [] : names.namesOf(other)));
      return names.namesOf(method).map((name) => [name, taken.includes(name) ? "types" : "arity"]);
    }
    const inherited = names.overridden(method).filter((each) => !mayShareName(each));
    return [
      ...[longName(method), ...inherited.flatMap(names.namesOf)].map((name) => [name, "arity"] as const),
      [method.name, overloads(method).length === 1 ? "arity" : "types"],
    ];
  }

  function search(method: MethodSymbol, form: Implementation["form"], signaturesOf: SignaturesNamed): Implementation[] {
    const found = (name: string, strictness: Strictness): Implementation[] => {
      const match = matchSignature(method, signaturesOf(name) ?? [], strictness, declarations);
      return match ? [{ ...match, form, name }] : [];
    };
    const twins = method.isVarargs ? found(longName(method), "arity").filter((each) => !each.takesRest) : [];
    const matches = candidates(method).flatMap(([name, strictness]) => found(name, strictness));
    return [...matches, ...twins];
  }

  /** The first match, unless it is the array twin of one with a rest parameter. */
  function best(matches: readonly Implementation[]): Implementation | undefined {
    const withRest = matches.find((each) => each.takesRest);
    const twin = matches.find((each) => !each.takesRest && each.form !== "constructor");
    return withRest ? { ...withRest, arrayFormName: twin?.name } : matches.at(0);
  }

  function ofConstructor(method: MethodSymbol, declared: DeclaredClass): Implementation | undefined {
    const factories = search(method, "factory", (name) => declarations.staticMember(declared, name)?.signatures);
    if (method.owner.binaryName === STRING) return best(factories);
    const own = matchSignature(method, declarations.constructors(declared), "types", declarations);
    return best(own ? [...factories, { ...own, form: "constructor", name: declared.key }] : factories);
  }

  function memberOf(site: ClassSymbol, method: MethodSymbol): Implementation | undefined {
    const declared = declarations.classFor(site);
    if (!declared || site.binaryName === STRING) return undefined;
    return best(search(method, "member", (name) => declarations.instanceMember(declared, name)?.signatures));
  }

  const ofFunction = memoize((method: MethodSymbol): Implementation | undefined => {
    if (method.name === "<init>" || method.modifiers.has("static")) return undefined;
    const owned = [method, ...names.overridden(method)].filter((each) => FUNCTION_OWNERS.has(each.owner.binaryName));
    return firstOf(owned, (each) =>
      best(
        search(each, "function", (name) => {
          const declared = declarations.functionNamed(name);
          return declared && serves(declared.self, rawType(each.owner), declarations) ? declared.signatures : undefined;
        }),
      ),
    );
  });

  /** No one can override these, so overloads share their name. The class's own long names go first. */
  function ofFluent(method: MethodSymbol, className: string): Implementation | undefined {
    const declared = declarations.find(({ key }) => key.endsWith(`#${className}`));
    if (!declared) return undefined;
    const hasLongName = method.name !== "extracting" || className === "ObjectAssert";
    return firstOf(hasLongName ? [longName(method), method.name] : [method.name], (name) => {
      const signatures = declarations.instanceMember(declared, name)?.signatures ?? [];
      const match = matchSignature(method, signatures, "types", declarations);
      return match && { ...match, form: "member" as const, name };
    });
  }

  const ofMethod = memoize((method: MethodSymbol): Implementation | undefined => {
    const fluentClass = fluentClassOf(method);
    if (fluentClass) return ofFluent(method, fluentClass);
    const declared = isMatcherFactory(method)
      ? declarations.find(({ binaryName }) => binaryName === MATCHER_FACTORIES)
      : declarations.classFor(method.owner);
    if (method.name === "<init>") return declared && ofConstructor(method, declared);
    if (method.modifiers.has("static")) {
      return (
        declared && best(search(method, "member", (name) => declarations.staticMember(declared, name)?.signatures))
      );
    }
    // Where the runtime skips a class in the middle of a hierarchy, a call goes through a supertype that it has.
    const sources = declared ? [method] : names.overridden(method);
    const member = firstOf(sources, (each) => memberOf(each.owner, each));
    // Another class's override, such as `ArrayList.clone`, does more than the function would.
    const suitsFunction = FUNCTION_OWNERS.has(method.owner.binaryName) || method.modifiers.has("abstract");
    return member ?? (suitsFunction ? ofFunction(method) : undefined);
  });

  return { ofMethod, ofFunction, memberOf, overloads };
}

function firstOf<T, R>(items: readonly T[], find: (item: T) => R | undefined): R | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
