/**
 * Shows how much of the JDK the runtime implements.
 *   npm run jdk:coverage                           totals by package, and where the runtime breaks its contract
 *   npm run jdk:coverage -- java.util              what each class in scope lacks
 *   npm run jdk:coverage -- java.util.ArrayList    each member, with the name that it has or would need
 */
import { fileURLToPath } from "node:url";
import type { ClassSymbol } from "../../src/check/symbols.ts";
import { createJdkClassPath } from "../../src/jdk/class-path.ts";
import { createRuntimeLibrary } from "../../src/jdk/create-runtime-library.ts";
import { formatManifest } from "../../src/jdk/manifest.ts";
import { mayShareName } from "../../src/jdk/implementations.ts";
import { createMethodNames } from "../../src/jdk/method-names.ts";
import { longName } from "../../src/jdk/overload-name.ts";
import { findInconsistencies } from "../manifest/consistency.ts";
import { findLoadOrderFaults } from "../manifest/load-order.ts";
import { loadModules } from "../manifest/modules.ts";
import { describeRuntime, filesIn } from "../runtime-manifest.ts";
import {
  classesInScope,
  implementedName,
  type Member,
  membersOf,
  nameInPackage,
  share,
  signatureOf,
  tally,
} from "./members.ts";
import { SCOPE } from "./scope.ts";

const files = filesIn(fileURLToPath(new URL("../..", import.meta.url)));
const manifest = describeRuntime(files);
const jdk = createJdkClassPath(files);
const names = createMethodNames(jdk);
const runtime = createRuntimeLibrary(() => formatManifest(manifest), jdk);

function requiredName(member: Member): string {
  if (member.kind === "field") return member.name;
  if (member.name === "<init>") return `constructor or ${longName(member)}`;
  const isRuleBound = !mayShareName(member) || (!member.modifiers.has("static") && names.overridden(member).length > 0);
  return isRuleBound ? runtime.overrideName(member) : `${member.name} or ${longName(member)}`;
}

function printClass(symbol: ClassSymbol): void {
  console.log(`${symbol.binaryName}: ${runtime.findClass(symbol)?.exportName ?? "not in the runtime"}`);
  for (const member of membersOf(symbol)) {
    const name = implementedName(member, runtime);
    const signature = `${member.modifiers.has("static") ? "static " : ""}${signatureOf(member)}`;
    console.log(`  ${name ? "yes" : "no "}  ${signature}: ${name ?? requiredName(member)}`);
  }
}

function printPackage(name: string): void {
  for (const symbol of classesInScope(jdk, name)) {
    const { total, missing } = tally([symbol], runtime);
    if (!runtime.findClass(symbol)) console.log(`${nameInPackage(symbol)}: all ${total}`);
    else if (missing.length > 0) console.log(`${nameInPackage(symbol)}: ${missing.map(signatureOf).join("; ")}`);
  }
}

function printTotals(): void {
  const packages = Object.keys(SCOPE);
  const printRow = (label: string, classes: readonly ClassSymbol[]): void =>
    console.log(label.padEnd(30) + share(tally(classes, runtime)).padStart(22));
  for (const name of packages) printRow(name, classesInScope(jdk, name));
  printRow(
    "All",
    packages.flatMap((name) => classesInScope(jdk, name)),
  );
  for (const problem of findInconsistencies(manifest, jdk)) console.log(problem);
  for (const problem of findLoadOrderFaults(loadModules(files))) console.log(problem);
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
  } else if (Object.hasOwn(SCOPE, name)) {
    printPackage(name);
  } else {
    console.error(`The JDK has no class ${name}. Give its qualified name, such as java.util.ArrayList.`);
    process.exitCode = 2;
  }
}
