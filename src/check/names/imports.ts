import { impliedImports } from "../../diagnostics/fragments.ts";
import { ambiguousName, inaccessible, unknownImport, unknownMember } from "../../diagnostics/java-names.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Checker } from "../checker.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../symbols.ts";
import { groupBy } from "../typing/by-name.ts";
import { ancestors } from "../typing/hierarchy.ts";
import { isAccessible, isStatic, memberClasses, memberFields, memberMethods } from "../typing/members.ts";
import type { MemberSymbol } from "../typing/members.ts";
import { impliedClass } from "./implied-imports.ts";

export const dotted = (names: readonly ast.Name[]): string => names.map((name) => name.text).join(".");

const lastName = (node: ast.Import): string => node.name[node.name.length - 1].text;

const isStaticImport = ({ form }: ast.Import): boolean => form === "static";

/** The names that a file's package and imports bring into scope (JLS §6.4.1, §7.5). */
export class Imports {
  readonly packageName: string;
  /** Whether names that do not resolve are presumed to exist, or are errors. */
  readonly presumes: boolean;
  private readonly checker: Checker;
  private readonly unit: ast.CompilationUnit;
  private readonly singlesByName: ReadonlyMap<string, readonly ast.Import[]>;
  private readonly onDemand: readonly ast.Import[];
  private readonly ownClasses = new Map<string, ClassSymbol>();
  private readonly foundClasses = new Map<string, readonly ClassSymbol[]>();
  /** Unresolved imports that code outside annotations may depend on. */
  private readonly missed = new Set<ast.Import>();

  private readonly implied = new Set<ClassSymbol>();

  constructor(checker: Checker, unit: ast.CompilationUnit, presumes: boolean) {
    this.presumes = presumes;
    this.checker = checker;
    this.unit = unit;
    this.packageName = dotted(unit.package?.name ?? []);
    const singles = unit.imports.filter((node) => node.form !== "module" && !node.isOnDemand);
    this.singlesByName = groupBy(singles, lastName);
    this.onDemand = unit.imports.filter((node) => node.isOnDemand);
  }

  get isFragment(): boolean {
    return !!this.unit.classes[0]?.fragment;
  }

  /** It has no package and no imports, as when a class is pasted without them. */
  get isBare(): boolean {
    return !this.unit.package && this.unit.imports.length === 0;
  }

  declare(symbol: ClassSymbol): void {
    if (!this.ownClasses.has(symbol.name)) this.ownClasses.set(symbol.name, symbol);
  }

  /** More than one is an ambiguity. */
  classes(name: string): readonly ClassSymbol[] {
    let found = this.foundClasses.get(name);
    if (!found) {
      found = [...new Set(this.findClasses(name))];
      if (found.length > 0) this.foundClasses.set(name, found);
    }
    return found;
  }

  private findClasses(name: string): readonly ClassSymbol[] {
    const table = this.checker.classes;
    const own = this.ownClasses.get(name);
    if (own) return [own];
    const single = this.singleImports(name);
    const named = single.flatMap((node) => this.classNamed(node.name) ?? []);
    if (named.length > 0 || single.some((node) => node.form === "type")) return named;
    const sibling = table.topLevelClass(this.packageName, name);
    if (sibling) return [sibling];

    if (this.checker.presumed.namesakes.has(name) && this.isFragment) return [];
    const inPackage = (packageName: string): ClassSymbol | [] => table.topLevelClass(packageName, name) ?? [];
    const onDemand = this.onDemand
      .flatMap((node) => {
        const owner = this.classNamed(node.name);
        if (!owner) return inPackage(dotted(node.name));
        return memberClasses(owner, name).filter((member) => node.form === "type" || isStatic(member));
      })
      .concat(inPackage("java.lang"))
      .filter((symbol) => this.isVisible(symbol));
    if (onDemand.length > 0) return onDemand;
    const implied = this.unit.impliedImports && impliedClass(table, name);
    const inModules = this.modules()
      .flatMap((module) => table.modulePackages(module) ?? [])
      .flatMap(inPackage)
      .filter((symbol) => this.isVisible(symbol));
    if (!implied || inModules.length === 1) return inModules;
    this.implied.add(implied);
    return [implied];
  }

  private modules(): string[] {
    const written = this.unit.imports.filter((node) => node.form === "module").map((node) => dotted(node.name));
    const first = this.unit.classes.at(0);
    return first?.isImplicit && first.fragment?.isCompactFile !== false ? [...written, "java.base"] : written;
  }

  private isVisible(member: MemberSymbol): boolean {
    return isAccessible(member, { packageName: this.packageName });
  }

  private singleImports(name: string): readonly ast.Import[] {
    return this.singlesByName.get(name) ?? [];
  }

  /** The class with this fully qualified name. */
  classNamed(names: readonly ast.Name[]): ClassSymbol | undefined {
    let packageName = names[0]?.text;
    for (let length = 1; length < names.length; length++) {
      const top = this.checker.classes.topLevelClass(packageName, names[length].text);
      if (top) return memberPath(top, names.slice(length + 1));
      packageName += `.${names[length].text}`;
    }
    return undefined;
  }

  private staticOwner(node: ast.Import): ClassSymbol | undefined {
    return this.classNamed(node.isOnDemand ? node.name : node.name.slice(0, -1));
  }

  private staticMembers<Member extends MemberSymbol>(
    name: string,
    membersOf: (owner: ClassSymbol, name: string) => readonly Member[],
  ): Member[] {
    if (!this.singleImports(name).some(isStaticImport) && !this.onDemand.some(isStaticImport)) return [];
    const from = (imports: readonly ast.Import[]): Member[] =>
      imports
        .flatMap((node) => (node.form === "static" && this.staticOwner(node)) || [])
        .flatMap((owner) => membersOf(owner, name))
        .filter((member) => isStatic(member) && this.isVisible(member));
    const single = from(this.singleImports(name));
    return [...new Set(single.length > 0 ? single : from(this.onDemand))];
  }

  fields(name: string): FieldSymbol[] {
    return this.staticMembers(name, memberFields);
  }

  methods(name: string): MethodSymbol[] {
    return this.staticMembers(name, memberMethods);
  }

  /** The qualified name that an import gives a simple one, whether or not the class exists. */
  writtenName(name: string): string | undefined {
    const [node] = this.singleImports(name);
    return node && dotted(node.name);
  }

  importsType(name: string): boolean {
    return this.singleImports(name).some(({ form }) => form === "type");
  }

  /** The names of the classes from which static imports may bring a member. */
  staticOwners(name: string, onDemand: boolean): (readonly ast.Name[])[] {
    return (onDemand ? this.unit.imports : this.singleImports(name))
      .filter(({ form, isOnDemand }) => form === "static" && isOnDemand === onDemand)
      .map((node) => (onDemand ? node.name : node.name.slice(0, -1)));
  }

  /** The name that an unknown class must have, if only one import on demand names an unknown package. */
  presumedName(name: string): string | undefined {
    const unknown = this.unit.imports.filter(
      (node) =>
        node.form === "type" &&
        node.isOnDemand &&
        !this.classNamed(node.name) &&
        !this.checker.classes.hasPackage(dotted(node.name)),
    );
    return unknown.length === 1 ? `${dotted(unknown[0].name)}.${name}` : undefined;
  }

  /** Names to offer for a misspelt class. */
  classNames(): string[] {
    const packages = this.onDemand.map((node) => dotted(node.name));
    return [
      ...this.unit.imports.filter((node) => !node.isOnDemand).map(lastName),
      ...[this.packageName, ...packages, "java.lang"].flatMap((each) => this.checker.classes.classNames(each)),
    ];
  }

  /** Whether an unresolved import may be why `name` is unknown. That import is then reported in its place. */
  takeBlameFor(name: string, kind: "class" | "member"): boolean {
    const isSuspect = (node: ast.Import): boolean =>
      (kind === "class" || node.form === "static") && !this.resolves(node);
    let suspects = this.singleImports(name).filter(isSuspect);
    if (suspects.length === 0) suspects = this.unit.imports.filter((node) => node.isOnDemand && isSuspect(node));
    for (const node of suspects) this.missed.add(node);
    return suspects.length > 0;
  }

  private resolves(node: ast.Import): boolean {
    const table = this.checker.classes;
    if (node.form === "module") return !!table.modulePackages(dotted(node.name));
    if (node.form === "type" && node.isOnDemand && table.hasPackage(dotted(node.name))) return true;
    if (node.isOnDemand || node.form === "type") return !!this.classNamed(node.name);
    const owner = this.staticOwner(node);
    const name = lastName(node);
    return (
      !!owner &&
      [...memberFields(owner, name), ...memberMethods(owner, name), ...memberClasses(owner, name)].some(isStatic)
    );
  }

  /** An import that only annotations use need not resolve, since they are dropped. Call after the file is checked. */
  reportUnresolved(): void {
    if (this.unit.impliedImports === "reported" && this.implied.size > 0) {
      const names = [...this.implied].map(({ binaryName }) => binaryName.replaceAll("$", ".")).sort();
      this.checker.report(impliedImports(this.unit.classes[0].name.span, names));
    }
    let annotationNames: ReadonlySet<string> | undefined;
    for (const node of this.unit.imports) {
      if (this.resolves(node)) {
        if (node.form === "type" && !node.isOnDemand) this.checkSingleImport(node);
        continue;
      }
      if (this.presumes && node.name[0].text !== "java" && !this.missed.has(node)) continue;
      annotationNames ??= namesInAnnotations(this.unit);
      const servesAnnotations = node.isOnDemand
        ? [...annotationNames].some((name) => this.classes(name).length === 0)
        : annotationNames.has(lastName(node));
      if (servesAnnotations && !this.missed.has(node)) continue;
      const owner = node.form === "static" && this.staticOwner(node);
      if (owner) {
        const known = [...ancestors(owner)]
          .flatMap((each) => [...each.fields, ...each.methods])
          .map(({ name }) => name);
        this.checker.report(unknownMember(node.span, owner.name, "static member", lastName(node), known));
      } else {
        const known = this.checker.classes.classNames(dotted(node.name.slice(0, -1)));
        this.checker.report(unknownImport(node.span, dotted(node.name), known));
      }
    }
  }

  private checkSingleImport(node: ast.Import): void {
    const symbol = this.classNamed(node.name);
    const first = this.singleImports(lastName(node)).find(({ form }) => form === "type") ?? node;
    const own = this.ownClasses.get(lastName(node)) ?? this.classNamed(first.name);
    if (symbol && !this.isVisible(symbol)) {
      this.checker.report(inaccessible(node.span, symbol.name, accessOf(symbol), dotted(node.name.slice(0, -1))));
    } else if (symbol && own && own !== symbol) {
      this.checker.report(ambiguousName(node.span, own.name, [symbol.binaryName, own.binaryName]));
    }
  }
}

export const accessOf = ({ modifiers }: MemberSymbol): string =>
  modifiers.has("private") ? "private" : modifiers.has("protected") ? "protected" : "package";

export const memberPath = (start: ClassSymbol | undefined, names: readonly ast.Name[]): ClassSymbol | undefined =>
  names.reduce((owner, name) => owner && memberClasses(owner, name.text).at(0), start);

function namesInAnnotations(unit: ast.CompilationUnit): Set<string> {
  const names = new Set<string>();
  const visit = (node: unknown, isInside: boolean): void => {
    if (typeof node !== "object" || node === null) return;
    if (isInside && "text" in node && typeof node.text === "string") names.add(node.text);
    const isAnnotation = "kind" in node && node.kind === "annotation";
    for (const [key, child] of Object.entries(node)) if (key !== "span") visit(child, isInside || isAnnotation);
  };
  visit([unit.package, unit.classes, unit.module], false);
  return names;
}
