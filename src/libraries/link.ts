/** Brings the classes of libraries into a compilation. They are checked like sources, and have no code. */
import type { ClassDeclaration, CompilationUnit, Member } from "../check/tree.ts";
import type { TypeSystem } from "../check/type-system.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { compilerFailure } from "../diagnostics/keep-going.ts";
import { classDeclaredTwice, damagedManifest } from "../diagnostics/libraries.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";
import { LOGGER_SOURCES } from "../lombok/slf4j.ts";
import type { External } from "../lower/facts/external.ts";
import { isConstructor } from "../lower/tree/queries.ts";
import { stubBrokenCode } from "../lower/untranslated/stub-broken-code.ts";
import type { Recall } from "../project/shortcuts.ts";
import type * as ast from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import type { Manifest } from "./manifest.ts";

export type Externals = ReadonlyMap<ast.CompilationUnit, External>;

export const classNamesIn = (unit: ast.CompilationUnit): string[] =>
  unit.classes.map(({ name }) => [...(unit.package?.name ?? []), name].map(({ text }) => text).join("."));

/** Lombok's `@Slf4j` adds these to every project that logs, so the first library's copy serves all. */
const isLogger = (modulePath: string): boolean => /^org\/slf4j\/Logger(Factory)?$/.test(modulePath);

export function withoutOwnLogger(
  units: ast.CompilationUnit[],
  manifests: readonly Manifest[] = [],
): ast.CompilationUnit[] {
  const isProvided = manifests.some(({ modules }) => Object.keys(modules).some(isLogger));
  return isProvided ? units.filter(({ file }) => !LOGGER_SOURCES.includes(file)) : units;
}

export function parseLibraries(
  manifests: readonly Manifest[],
  input: readonly ast.CompilationUnit[],
  report: Report,
  recall: Recall,
): Externals {
  const externals = new Map<ast.CompilationUnit, External>();
  const homes = new Map<string, string>();
  for (const { name: library, modules, reflects = [] } of manifests) {
    for (const [modulePath, { java, classes = {} }] of Object.entries(modules)) {
      if (isLogger(modulePath) && homes.has(modulePath.replaceAll("/", "."))) continue;
      const unit = recall(java, "parse", report, () =>
        parse({ path: `${library}/${modulePath}.java`, text: java.join("\n") }, () => {}),
      );
      if (!unit)
        report(damagedManifest(`The manifest of ${library}`, `the declarations of ${modulePath} are not Java`));
      else externals.set(unit, { kind: "library", library, modulePath, classes, reflects });
      for (const name of unit ? classNamesIn(unit) : []) {
        if (homes.has(name)) report(classDeclaredTwice(name, homes.get(name)!, `the library ${library}`));
        homes.set(name, library);
      }
    }
  }
  for (const unit of homes.size > 0 ? input : []) {
    classNamesIn(unit).forEach((name, i) => {
      if (homes.has(name)) report(classDeclaredTwice(name, homes.get(name)!, "this file", unit.classes[i].name.span));
    });
  }
  return externals;
}

/** No analysis may learn from code that is not what runs. A constructor keeps a stub, since lowering needs its `super`. */
export function withoutCode(unit: CompilationUnit, types: TypeSystem, runtime: RuntimeLibrary): CompilationUnit {
  const errors = unit.classes.flatMap(withMemberClasses).map(({ symbol }) => compilerFailure(symbol.span!, "external"));
  const stubbed = stubBrokenCode(unit, { errors, guesses: [] }, types, runtime, () => {});
  return { ...stubbed, classes: stubbed.classes.map(stripClass) };
}

const withMemberClasses = (declaration: ClassDeclaration): ClassDeclaration[] => [
  declaration,
  ...declaration.members.filter((member) => member.kind === "classDeclaration").flatMap(withMemberClasses),
];

function stripClass(declaration: ClassDeclaration): ClassDeclaration {
  const members = declaration.members.flatMap((member): Member[] => {
    if (member.kind === "classDeclaration") return [stripClass(member)];
    if (member.kind === "initializer") return [];
    if (member.kind === "fieldDeclaration") return [{ ...member, initializer: undefined }];
    const isKept = member.isImplicit === true || isConstructor(member);
    return [isKept ? member : { ...(member as Member & { kind: "methodDeclaration" }), body: undefined }];
  });
  return { ...declaration, members };
}
