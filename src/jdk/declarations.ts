import type { ClassSymbol } from "../check/symbols.ts";
import type {
  DeclaredClass,
  DeclaredFunction,
  DeclaredMember,
  DeclaredSignature,
  ManifestIndex,
  ClassEntry,
} from "./manifest.ts";
import { memoize } from "./memoize.ts";

/** Look-ups in the manifest, which follow the runtime's own inheritance. */
export interface Declarations {
  find(test: (entry: ClassEntry) => boolean): DeclaredClass | undefined;
  byKey(key: string | undefined): DeclaredClass | undefined;
  /** The exported class that stands for a JDK class. */
  classFor(symbol: ClassSymbol): DeclaredClass | undefined;
  functionNamed(name: string): DeclaredFunction | undefined;
  instanceMember(declared: DeclaredClass, name: string): DeclaredMember | undefined;
  /** Only the class's own: one that JavaScript inherits belongs to another Java class. */
  staticMember(declared: DeclaredClass, name: string): DeclaredMember | undefined;
  constructors(declared: DeclaredClass): readonly DeclaredSignature[];
}

const DEFAULT_CONSTRUCTOR: DeclaredSignature = { typeParameterCount: 0, parameters: [], requiredCount: 0, result: [] };

export function indexDeclarations(manifest: ManifestIndex): Declarations {
  const classes = new Map<string, ClassEntry>();
  const exported = new Map<string | undefined, ClassEntry>();
  manifest.classes.forEach((entry) => {
    classes.set(entry.key, entry);
    if (entry.isExported) exported.set(entry.binaryName, entry);
  });
  const functions = new Map(manifest.functions.map((each) => [each.name, each]));
  const byKey = (key: string | undefined): DeclaredClass | undefined => (key ? classes.get(key)?.read() : undefined);

  const instanceMembers = memoize((declared: DeclaredClass): ReadonlyMap<string, DeclaredMember> => {
    const supertypes = [declared.superclass, ...declared.typeSupertypes].flatMap((key) => byKey(key) ?? []);
    const inherited = supertypes.flatMap((each) => [...instanceMembers(each).values()]);
    const own = declared.members.filter((member) => !member.isStatic);
    // Reversed, so that the nearest declaration is the one that stays.
    return new Map([...own, ...inherited].reverse().map((member) => [member.name, member]));
  });

  function constructors(declared: DeclaredClass): readonly DeclaredSignature[] {
    const superclass = byKey(declared.superclass);
    return declared.constructors ?? (superclass ? constructors(superclass) : [DEFAULT_CONSTRUCTOR]);
  }

  return {
    find: (test) => manifest.classes.find(test)?.read(),
    byKey,
    constructors,
    classFor: (symbol) => (symbol.origin === "jdk" ? exported.get(symbol.binaryName)?.read() : undefined),
    functionNamed: (name) => functions.get(name),
    instanceMember: (declared, name) => instanceMembers(declared).get(name),
    staticMember: (declared, name) => declared.members.find((member) => member.isStatic && member.name === name),
  };
}
