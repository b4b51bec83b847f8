/** The text of docs/jdk.md. */
import type { ClassPath, ClassSymbol } from "../../src/check/symbols.ts";
import type { RuntimeLibrary } from "../../src/jdk/runtime-library.ts";
import { classesInScope, classesOf, nameInPackage, share, signatureOf, tally } from "./members.ts";
import { SCOPE } from "./scope.ts";

/** A class that lacks more than this is told by its count alone. */
const MOST_LISTED = 25;

const INTRODUCTION = `# The JDK in the runtime

A class that is not on this page, or a member that it lacks, is error JT3001 at its line; \`javats check\` ranks those by uses. [semantics.md](semantics.md) lists where behaviour differs.

The table counts the public fields, constructors and methods that JDK 25 declares in the classes which the runtime sets out to cover, those of \`scripts/coverage/scope.ts\`. \`npm run jdk:coverage -- java.util.ArrayList\` lists the members of one class. This page is written by \`npx vitest run test/jdk/page -u\`.`;

export function jdkPage(jdk: ClassPath, runtime: RuntimeLibrary, packageNames: readonly string[]): string {
  const scope = Object.keys(SCOPE).sort();
  const row = (label: string, classes: readonly ClassSymbol[]): string =>
    `| ${label} | ${share(tally(classes, runtime))} |`;
  const table = [
    "| Package | Members implemented |",
    "| --- | --: |",
    ...scope.map((name) => row(name, classesInScope(jdk, name))),
    row(
      "All",
      scope.flatMap((name) => classesInScope(jdk, name)),
    ),
  ];
  const sections = [...new Set(packageNames)].sort().flatMap((name) => section(name, jdk, runtime));
  return `${[INTRODUCTION, table.join("\n"), ...sections].join("\n\n")}\n`;
}

function section(packageName: string, jdk: ClassPath, runtime: RuntimeLibrary): string[] {
  const present = classesOf(jdk, packageName).filter((symbol) => runtime.findClass(symbol));
  const whole = present.filter((symbol) => tally([symbol], runtime).missing.length === 0);
  const absent = classesInScope(jdk, packageName).filter((symbol) => !runtime.findClass(symbol));
  const rows = present.filter((symbol) => !whole.includes(symbol)).map((symbol) => lackRow(symbol, runtime));
  const list = (label: string, classes: readonly ClassSymbol[]): string[] =>
    classes.length > 0 ? [`${label}: ${classes.map(nameInPackage).join(", ")}.`] : [];
  return [
    `## ${packageName}`,
    ...list("Whole", whole),
    ...(rows.length > 0 ? [["| In part | Lacks |", "| --- | --- |", ...rows].join("\n")] : []),
    ...list("Absent", absent),
  ];
}

function lackRow(symbol: ClassSymbol, runtime: RuntimeLibrary): string {
  const { total, missing } = tally([symbol], runtime);
  const lacks =
    missing.length > MOST_LISTED
      ? `${missing.length} of its ${total} members`
      : missing.map((member) => `\`${signatureOf(member)}\``).join(", ");
  return `| ${nameInPackage(symbol)} | ${lacks} |`;
}
