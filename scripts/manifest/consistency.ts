/** Checks the runtime's declarations against the JDK index and the rules of docs/runtime.md. */
import type { ClassPath, ClassSymbol, MethodSymbol } from "../../src/check/symbols.ts";
import { indexDeclarations, type Declarations } from "../../src/jdk/declarations.ts";
import { findImplementations, mayShareName, type Implementations } from "../../src/jdk/implementations.ts";
import { exportNameOf, type DeclaredClass, type DeclaredMember, type Manifest } from "../../src/jdk/manifest.ts";
import { createMethodNames, type MethodNames } from "../../src/jdk/method-names.ts";
import { longName } from "../../src/jdk/overload-name.ts";
import { isTestLibrary } from "../../src/jdk/test-libraries.ts";

interface Context {
  readonly declarations: Declarations;
  readonly names: MethodNames;
  readonly implementations: Implementations;
}

/** Its instances are JavaScript strings, and its methods functions. */
const STRING = "java.lang.String";

const SYMBOL_CHECKS = [wrongIdentity, wrongSupertypes, foreignMembers, missingOverrides];

/** A line for each place where the runtime breaks its contract. */
export function findInconsistencies(manifest: Manifest, classPath: ClassPath): string[] {
  const declarations = indexDeclarations({
    ...manifest,
    classes: manifest.classes.map((each) => ({ ...each, read: () => each })),
  });
  const names = createMethodNames(classPath);
  const context: Context = { declarations, names, implementations: findImplementations(declarations, names) };
  return manifest.classes.flatMap((declared) => {
    const symbol = declared.isExported && declared.binaryName ? classPath.findClass(declared.binaryName) : undefined;
    const problems = [
      ...unimplementedMethods(declared, context),
      ...(symbol ? SYMBOL_CHECKS.flatMap((f) => f(declared, symbol, context)) : []),
      ...misplaced(declared, symbol, classPath),
    ];
    return problems.map((problem) => `${declared.file}: ${exportNameOf(declared)} ${problem}`);
  });
}

/** A class that bears the name of its file's JDK class must be registered as that class. */
function misplaced(declared: DeclaredClass, symbol: ClassSymbol | undefined, classPath: ClassPath): string[] {
  const expected = classPath.findClass(declared.file.replace(/^\w+\/|\.ts$/g, "").replaceAll("/", "."));
  const isNamedSo = expected && [expected.name, `Java${expected.name}`].includes(exportNameOf(declared));
  return isNamedSo && expected !== symbol ? [`is defined as ${declared.binaryName}, not ${expected.binaryName}`] : [];
}

function wrongIdentity(declared: DeclaredClass, symbol: ClassSymbol): string[] {
  const joined = symbol.binaryName.slice(symbol.packageName.length + 1).replaceAll("$", "");
  const kind = symbol.form === "interface" || symbol.form === "annotation" ? "interface" : "class";
  const packageWord = symbol.packageName.replace(/.*\.(.)/, (_, initial: string) => initial.toUpperCase());
  const names = [joined, `Java${joined}`, `${packageWord}${joined}`];
  const name = exportNameOf(declared);
  const isWellNamed = isTestLibrary(symbol.packageName) ? name.endsWith(joined) : names.includes(name);
  return [
    ...(isWellNamed ? [] : [`stands for ${symbol.binaryName}, so is misnamed`]),
    ...((declared.definedAs ?? kind) === kind ? [] : [`is a JDK ${kind}, but not defined as one`]),
  ];
}

/** What an instance is at run time, nearest first. */
function runtimeAncestors(declared: DeclaredClass, declarations: Declarations): Set<DeclaredClass> {
  const found = new Set([declared]);
  for (const each of found) {
    for (const key of [each.superclass, ...each.definedSupertypes]) {
      const supertype = declarations.byKey(key);
      if (supertype) found.add(supertype);
    }
  }
  return found;
}

function wrongSupertypes(declared: DeclaredClass, symbol: ClassSymbol, { declarations, names }: Context): string[] {
  const expected = names.supertypes(symbol).flatMap((each) => declarations.classFor(each) ?? []);
  const actual = runtimeAncestors(declared, declarations);
  const isChecked = (each: DeclaredClass): boolean => each.binaryName !== "java.lang.Object";
  const missing = expected.filter((each) => isChecked(each) && !actual.has(each));
  const extra = [...actual].filter((each) => each.isExported && each.binaryName && !expected.includes(each));
  return [
    ...missing.map((each) => `is not registered as a subtype of ${each.binaryName}`),
    ...extra.map((each) => `is registered as a subtype of ${each.binaryName}, which it is not in the JDK`),
  ];
}

function unimplementedMethods(declared: DeclaredClass, { declarations }: Context): string[] {
  if (!declared.isConcrete || declared.definedAs !== "class" || declared.binaryName === STRING) return [];
  const members = [...runtimeAncestors(declared, declarations)].flatMap((owner) =>
    owner.members.filter((each) => each.signatures && !each.isStatic).map((member) => ({ owner, member })),
  );
  // A class's own merged interface may declare what a loop or a mixin puts on its prototype.
  const isPresent = ({ owner, member }: (typeof members)[number]): boolean =>
    !member.isAbstract || (owner.isConcrete && owner.definedAs === "class");
  const present = new Set(members.filter(isPresent).map(({ member }) => member.name));
  const absent = members.filter(({ member }) => !present.has(member.name));
  return [...new Set(absent.map(({ member }) => `does not implement ${member.name}`))];
}

/** These are reached through `Object`, so leaving one out would change behaviour with no compile error. */
function missingOverrides(declared: DeclaredClass, symbol: ClassSymbol, { declarations, names }: Context): string[] {
  const root = declarations.byKey("JavaObject");
  if (!root || !declared.isConcrete || symbol.binaryName === STRING) return [];
  return ["equals", "hashCode", "toString"].flatMap((name) => {
    const [nearest] = names.families(symbol, name).find((family) => family.some(isOfObject)) ?? [];
    const isOverridden = !isOfObject(nearest) && nearest.owner.form !== "interface";
    const isInherited = declarations.instanceMember(declared, name) === declarations.instanceMember(root, name);
    return isOverridden && isInherited ? [`keeps Object's ${name}, which ${nearest.owner.name} overrides`] : [];
  });
}

const isOfObject = (method: MethodSymbol): boolean => method.owner.binaryName === "java.lang.Object";

/** Members that serve no Java member, and so are misnamed, mistyped, or in the way of a subclass's. */
function foreignMembers(declared: DeclaredClass, symbol: ClassSymbol, context: Context): string[] {
  const isExtendable = !symbol.modifiers.has("final") && (symbol.form !== "class" || symbol.constructors.length > 0);
  const all = context.names.supertypes(symbol).flatMap((each) => [...each.methods, ...each.constructors]);
  return declared.members.flatMap((member) => {
    if (member.name.startsWith("$") || (member.isStatic && member.name === "lambda")) return [];
    // A twin is as good as the method beside it.
    if (declared.members.some(({ name }) => member.name === `${name}$`)) return [];
    const javaName = member.name.replace(/_.*/, "");
    const related = all.filter(
      (method) =>
        [member.name, javaName].includes(method.name === "<init>" ? "new" : method.name) &&
        (isStatic(method) ? member.isStatic && method.owner === symbol : !member.isStatic),
    );
    if (member.signatures ? related.some((each) => isServedBy(member, each, symbol, context)) : isField(member)) {
      return [];
    }
    if (member.signatures && related.length > 0) {
      const expected = new Set(
        related.flatMap((each) => (isStatic(each) ? longName(each) : context.names.namesOf(each))),
      );
      return [`has ${member.name}, which serves no Java overload; their names are ${[...expected].join(", ")}`];
    }
    // The compiler renames a subclass's own `then`.
    if (member.name === "then" && symbol.name === "CompletableFuture") return [];
    return isExtendable ? [`has ${member.name}, which is not Java API and so must start with $`] : [];
  });

  function isField(member: DeclaredMember): boolean {
    const fields = context.names.supertypes(symbol).flatMap((each) => each.fields);
    return fields.some(({ name }) => member.name === name || member.name === `_${name}`);
  }
}

const isStatic = (method: MethodSymbol): boolean => method.name === "<init>" || method.modifiers.has("static");

function isServedBy(member: DeclaredMember, method: MethodSymbol, site: ClassSymbol, context: Context): boolean {
  const { implementations, names } = context;
  const found = isStatic(method) ? implementations.ofMethod(method) : implementations.memberOf(site, method);
  if (found?.name === member.name || found?.arrayFormName === member.name) return true;
  // A method with several names is called by one of them, but has them all.
  return found !== undefined && !mayShareName(method) && names.namesOf(method).includes(member.name);
}
