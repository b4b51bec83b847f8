/** The JDK's public members, and which of them the runtime implements. */
import type { ClassPath, ClassSymbol, FieldSymbol, MethodSymbol } from "../../src/check/symbols.ts";
import type { TypeArgument } from "../../src/check/types.ts";
import type { RuntimeLibrary } from "../../src/jdk/runtime-library.ts";
import { SCOPE } from "./scope.ts";

export type Member = FieldSymbol | MethodSymbol;

export interface Tally {
  readonly total: number;
  readonly missing: readonly Member[];
}

export const membersOf = (symbol: ClassSymbol): Member[] =>
  [...symbol.fields, ...symbol.constructors, ...symbol.methods].filter((each) => !each.modifiers.has("private"));

const withMemberClasses = (symbol: ClassSymbol): ClassSymbol[] => [
  symbol,
  ...symbol.memberClasses.flatMap(withMemberClasses),
];

export function classesOf(jdk: ClassPath, packageName: string, names = jdk.classNames(packageName)): ClassSymbol[] {
  return names.flatMap((name) => {
    const symbol = jdk.findClass(`${packageName}.${name}`);
    if (!symbol) throw new Error(`The JDK has no class ${packageName}.${name}.`);
    return withMemberClasses(symbol);
  });
}

export function classesInScope(jdk: ClassPath, packageName: string): ClassSymbol[] {
  const names = SCOPE[packageName] ?? "";
  return names === "*" ? classesOf(jdk, packageName) : classesOf(jdk, packageName, names.match(/\w+/g) ?? []);
}

export function implementedName(member: Member, runtime: RuntimeLibrary): string | undefined {
  if (!runtime.findClass(member.owner)) return undefined;
  return (member.kind === "field" ? runtime.findField(member) : runtime.findMethod(member))?.name;
}

export function tally(classes: readonly ClassSymbol[], runtime: RuntimeLibrary): Tally {
  const members = classes.flatMap(membersOf).filter(({ modifiers }) => !modifiers.has("protected"));
  return { total: members.length, missing: members.filter((member) => !implementedName(member, runtime)) };
}

export function share({ total, missing }: Tally): string {
  const implemented = total - missing.length;
  return `${implemented}/${total} (${(Math.floor((1000 * implemented) / total) / 10).toFixed(1)}%)`;
}

export const nameInPackage = (symbol: ClassSymbol): string =>
  symbol.binaryName.slice(symbol.packageName.length + 1).replaceAll("$", ".");

function spell(type: TypeArgument): string {
  if (type.kind === "array") return `${spell(type.element)}[]`;
  if (type.kind === "class") return type.symbol.name;
  return type.kind === "primitive" || type.kind === "variable" ? type.name : type.kind;
}

export function signatureOf(member: Member): string {
  if (member.kind === "field") return member.name;
  const parameters = member.parameterTypes.map(spell).join(", ");
  const name = member.name === "<init>" ? `new ${member.owner.name}` : member.name;
  return `${name}(${member.isVarargs ? parameters.replace(/\[]$/, "...") : parameters})`;
}
