/**
 * Shows how much of the JDK the runtime implements.
 *   npm run jdk:coverage                           totals by package, and where the runtime breaks its contract
 *   npm run jdk:coverage -- java.util.ArrayList    each member, with the name that it has or would need
 */
import { fileURLToPath } from "node:url";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../src/check/symbols.ts";
import type { TypeArgument } from "../src/check/types.ts";
import { createJdkClassPath } from "../src/jdk/class-path.ts";
import { createRuntimeLibrary } from "../src/jdk/create-runtime-library.ts";
import { mayShareName } from "../src/jdk/implementations.ts";
import { createMethodNames } from "../src/jdk/method-names.ts";
import { longName } from "../src/jdk/overload-name.ts";
import { findInconsistencies } from "./manifest/consistency.ts";
import { describeRuntime, filesIn } from "./runtime-manifest.ts";

type Member = FieldSymbol | MethodSymbol;

const files = filesIn(fileURLToPath(new URL("..", import.meta.url)));
const manifest = describeRuntime(files);
const jdk = createJdkClassPath(files);
const names = createMethodNames(jdk);
const runtime = createRuntimeLibrary(() => JSON.stringify(manifest), jdk);

const membersOf = (symbol: ClassSymbol): Member[] =>
  [...symbol.fields, ...symbol.constructors, ...symbol.methods].filter((each) => !each.modifiers.has("private"));

const withMemberClasses = (symbol: ClassSymbol): ClassSymbol[] => [
  symbol,
  ...symbol.memberClasses.flatMap(withMemberClasses),
];

function implementedName(member: Member): string | undefined {
  if (!runtime.findClass(member.owner)) return undefined;
  return (member.kind === "field" ? runtime.findField(member) : runtime.findMethod(member))?.name;
}

function requiredName(member: Member): string {
  if (member.kind === "field") return member.name;
  if (member.name === "<init>") return `constructor or ${longName(member)}`;
  const isRuleBound = !mayShareName(member) || (!member.modifiers.has("static") && overridesSomething(member));
  return isRuleBound ? runtime.overrideName(member) : `${member.name} or ${longName(member)}`;
}

const overridesSomething = (method: MethodSymbol): boolean => names.overridden(method).length > 0;

function spell(type: TypeArgument): string {
  if (type.kind === "array") return `${spell(type.element)}[]`;
  if (type.kind === "class") return type.symbol.name;
  return type.kind === "primitive" || type.kind === "variable" ? type.name : type.kind;
}

function describe(member: Member): string {
  const prefix = member.modifiers.has("static") ? "static " : "";
  if (member.kind === "field") return prefix + member.name;
  const parameters = member.parameterTypes.map(spell).join(", ");
  const name = member.name === "<init>" ? `new ${member.owner.name}` : member.name;
  return `${prefix}${name}(${member.isVarargs ? parameters.replace(/\[]$/, "...") : parameters})`;
}

function printClass(symbol: ClassSymbol): void {
  console.log(`${symbol.binaryName}: ${runtime.findClass(symbol)?.exportName ?? "not in the runtime"}`);
  const members = membersOf(symbol);
  const width = Math.max(...members.map((member) => describe(member).length));
  for (const member of members) {
    const name = implementedName(member);
    console.log(`  ${name ? "yes" : "no "}  ${describe(member).padEnd(width)}  ${name ?? requiredName(member)}`);
  }
}

function printTotals(): void {
  const symbols = manifest.classes.flatMap((each) => jdk.findClass(each.binaryName ?? "") ?? []);
  console.log(`${"Package".padEnd(32)}${"Classes".padStart(12)}${"Members".padStart(14)}`);
  for (const name of [...new Set(symbols.map((each) => each.packageName))].sort()) {
    const classes = jdk
      .classNames(name)
      .flatMap((each) => jdk.findClass(`${name}.${each}`) ?? [])
      .flatMap(withMemberClasses);
    const members = classes.flatMap(membersOf);
    const classShare = `${classes.filter(runtime.findClass).length}/${classes.length}`;
    const memberShare = `${members.filter(implementedName).length}/${members.length}`;
    console.log(name.padEnd(32) + classShare.padStart(12) + memberShare.padStart(14));
  }
  for (const problem of findInconsistencies(manifest, jdk)) console.log(problem);
}

/** Takes `java.util.Map.Entry` as well as `java.util.Map$Entry`. */
const findClass = (name: string): ClassSymbol | undefined =>
  jdk.findClass(name) ?? (name.includes(".") ? findClass(name.replace(/\.(?=[^.]*$)/, "$")) : undefined);

const wanted = process.argv.slice(2);
if (wanted.length === 0) printTotals();
for (const name of wanted) {
  const symbol = findClass(name);
  if (symbol) {
    printClass(symbol);
  } else {
    console.error(`The JDK has no class ${name}. Give its qualified name, such as java.util.ArrayList.`);
    process.exitCode = 2;
  }
}
