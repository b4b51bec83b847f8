import type * as ast from "../syntax/ast.ts";
import { KNOWN_NAMES } from "./catalog.ts";
import { namesOf } from "./templates.ts";

const PREFIX = "lombok.";

/** Annotations that show a paste to be Lombok's although its imports were left behind. */
const TELLTALE =
  /@(Data|Getter|Setter|Builder|ToString|EqualsAndHashCode|(?:No|All|Required)ArgsConstructor|SneakyThrows|UtilityClass|Slf4j|Value(?=\s+[@a-z]))\b/g;
const IMPLIED_PACKAGES = ["lombok", "lombok.experimental", "lombok.extern.slf4j"];

export const dotted = (names: readonly ast.Name[]): string => names.map(({ text }) => text).join(".");

export const typeName = ({ qualifier, name }: ast.NamedTypeNode): string =>
  qualifier ? `${typeName(qualifier)}.${name.text}` : name.text;

export const topLevelNames = (unit: ast.CompilationUnit): string[] =>
  namesOf(unit.classes).map((name) => inPackageOf(unit, name));

/** The class round a fragment is not the user's, and shows in no name. */
export const withoutFragment = (path: readonly ast.ClassDeclaration[]): ast.ClassDeclaration[] =>
  path.filter(({ fragment }) => !fragment || fragment.isCompactFile);

const inPackageOf = (unit: ast.CompilationUnit, name: string): string =>
  unit.package ? `${dotted(unit.package.name)}.${name}` : name;

/** Tells Lombok's names from others in one file (JLS §6.4.1), before any class is known to the checker. */
export class Names {
  readonly mayUseLombok: boolean;
  /** Lombok's names that have been met so far. */
  readonly found = new Set<string>();
  private readonly unit: ast.CompilationUnit;
  private readonly sourceClasses: ReadonlySet<string>;
  private readonly isImplied: boolean;
  private readonly onDemand: readonly string[];
  private readonly scopes: (readonly string[])[] = [];

  constructor(unit: ast.CompilationUnit, sourceClasses: ReadonlySet<string>) {
    this.unit = unit;
    this.sourceClasses = sourceClasses;
    this.isImplied =
      !unit.package &&
      unit.imports.every(({ name }) => name[0].text === "java") &&
      [...unit.file.text.matchAll(TELLTALE)].some(
        ([, name]) => !sourceClasses.has(name) && !unit.file.text.includes(`@interface ${name}`),
      );
    const written = unit.imports.filter(({ isOnDemand }) => isOnDemand).map(({ name }) => dotted(name));
    this.onDemand = this.isImplied ? IMPLIED_PACKAGES : written;
    this.mayUseLombok = this.isImplied || unit.file.text.includes("lombok");
  }

  /** Runs `work` where the member classes of a declaration are in scope. */
  inside<Result>({ body }: ast.ClassDeclaration, work: () => Result): Result {
    this.scopes.push(namesOf(body.members.filter((member) => member.kind === "classDeclaration")));
    const result = work();
    this.scopes.pop();
    return result;
  }

  /** What a written name may stand for, outside the sources. */
  candidates(written: string): string[] {
    const [first] = written.split(".");
    if (this.scopes.some((scope) => scope.includes(first))) return [];
    const single = this.unit.imports.find(({ name, isOnDemand }) => !isOnDemand && name.at(-1)?.text === first);
    if (single) return [dotted(single.name) + written.slice(first.length)];
    // Lombok does not see the other files of a package, so those hide none of the names that it is imported for.
    if (namesOf(this.unit.classes).includes(first) || (this.isImplied && this.sourceClasses.has(first))) return [];
    const imported = this.onDemand.filter(
      (owner) => !owner.startsWith("lombok") || KNOWN_NAMES.has(`${owner}.${first}`.slice(PREFIX.length)),
    );
    return [written, ...imported.map((owner) => `${owner}.${written}`)];
  }

  /** The name below the package `lombok`, if it is Lombok's. */
  inLombok(written: string): string | undefined {
    const name = this.candidates(written)
      .find((each) => each.startsWith(PREFIX))
      ?.slice(PREFIX.length);
    if (name) this.found.add(name);
    return name;
  }

  /** For a class after those that it is a member of, unless the first is local. */
  binaryName(path: readonly ast.ClassDeclaration[]): string | undefined {
    if (!this.unit.classes.some(({ span }) => span === path[0].span)) return undefined;
    return inPackageOf(this.unit, namesOf(withoutFragment(path)).join("$"));
  }

  /** The imports that still mean something after the expansion. */
  remainingImports(): ast.Import[] {
    return this.unit.imports.filter(({ name }) => name[0].text !== "lombok" || name.at(1)?.text === "Lombok");
  }
}
