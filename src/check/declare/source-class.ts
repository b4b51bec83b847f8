import { cyclicInheritance, duplicateDeclaration, illegalSupertype } from "../../diagnostics/java-names.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { emptyScope, withNames } from "../names/scope.ts";
import type { Scope } from "../names/scope.ts";
import { annotationNames, openVariable, resolveBounds, resolveType } from "../names/type-names.ts";
import { PresumedClass } from "../presume/symbols.ts";
import type { ClassPath, ClassSymbol, FieldSymbol, MethodSymbol, Modifier } from "../symbols.ts";
import type { ClassType, JavaType } from "../types.ts";
import { named } from "../typing/by-name.ts";
import { declaredSupertypes, isInterface, thisType } from "../typing/hierarchy.ts";
import { showType } from "../typing/show.ts";
import type { OpenVariable } from "../typing/substitution.ts";
import { hasWildcards } from "../typing/subtyping.ts";
import { enterMembers } from "./members.ts";
import type { Members } from "./members.ts";
import { classModifiers } from "./modifiers.ts";

interface Supertypes {
  readonly superclass?: ClassType;
  readonly interfaces: readonly ClassType[];
}

/** What `new` tells about the anonymous class that it declares. */
export interface AnonymousHeader {
  readonly supertype: JavaType;
  readonly superConstructor?: MethodSymbol;
  readonly typeArguments: readonly JavaType[];
  readonly parameterTypes: readonly JavaType[];
}

/** A class of the source set. Its supertypes and members are resolved when first asked for. */
export class SourceClass implements ClassSymbol {
  readonly kind = "class";
  readonly origin = "source";
  readonly node: ast.ClassDeclaration;
  readonly name: string;
  readonly span: Span;
  readonly form: ClassSymbol["form"];
  readonly nesting: ClassSymbol["nesting"];
  readonly packageName: string;
  readonly modifiers: ReadonlySet<Modifier>;
  readonly enclosingClass?: SourceClass;
  readonly enclosingMethod?: MethodSymbol;
  readonly hasOuterInstance: boolean;
  readonly isFragment: boolean;
  readonly typeParameters: readonly OpenVariable[];
  readonly memberClasses: readonly SourceClass[];
  readonly anonymousHeader?: AnonymousHeader;
  /** Where the class is declared. */
  readonly outerScope: Scope;
  /** Provisional for a local class until `numberLocalClasses` has run. */
  binaryName: string;
  hasUnknownSupertype = false;
  private readonly knownSubclasses: ClassSymbol[] = [];
  private namedSubclasses?: readonly ClassSymbol[];
  private resolvedSupertypes?: Supertypes;
  private enteredMembers?: Members;

  constructor(node: ast.ClassDeclaration, nesting: ClassSymbol["nesting"], scope: Scope, header?: AnonymousHeader) {
    this.node = node;
    this.name = node.name.text;
    this.span = node.name.span;
    this.form = node.form;
    this.nesting = nesting;
    this.anonymousHeader = header;
    this.packageName = scope.packageName;
    this.enclosingClass = scope.currentClass;
    this.enclosingMethod = scope.method;
    this.modifiers = classModifiers(node, scope.currentClass, nesting);
    const outer = nesting === "local" ? withNames(scope, [this]) : scope;
    this.outerScope = this.modifiers.has("static") ? { ...outer, instance: "none" } : outer;
    this.hasOuterInstance = this.outerScope.instance === "ready";
    const prefix = this.enclosingClass
      ? `${this.enclosingClass.binaryName}$`
      : this.packageName && `${this.packageName}.`;
    const isLoose = nesting === "member" && this.enclosingClass?.node.fragment?.isCompactFile === false;
    this.binaryName = isLoose ? this.name : prefix + this.name;
    this.isFragment = node.fragment !== undefined;
    this.typeParameters = node.typeParameters.map((parameter) => openVariable(parameter, this));
    this.memberClasses = node.body.members
      .filter((member) => member.kind === "classDeclaration")
      .map((member) => new SourceClass(member, "member", this.bodyScope("ready")));
  }

  bodyScope(instance: Scope["instance"]): Scope {
    return emptyScope(this.outerScope.checker, this.outerScope.imports, this, instance);
  }

  get annotations(): readonly string[] {
    return annotationNames(this.outerScope, this.node.annotations);
  }

  get superclass(): ClassType | undefined {
    return this.supertypes().superclass;
  }

  get interfaces(): readonly ClassType[] {
    return this.supertypes().interfaces;
  }

  get permitted(): readonly ClassSymbol[] {
    if (this.node.permits.length === 0)
      return this.knownSubclasses.toSorted((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
    return (this.namedSubclasses ??= this.node.permits
      .map((node) => resolveType(this.outerScope, node))
      .flatMap((type) =>
        type.kind === "class" && declaredSupertypes(type.symbol).some(({ symbol }) => symbol === this)
          ? type.symbol
          : [],
      ));
  }

  get members(): Members {
    return (this.enteredMembers ??= enterMembers(this));
  }

  get fields(): readonly FieldSymbol[] {
    return this.members.fields;
  }

  get methods(): readonly MethodSymbol[] {
    return this.members.methods;
  }

  get constructors(): readonly MethodSymbol[] {
    return this.members.constructors;
  }

  get recordComponents(): readonly FieldSymbol[] {
    return this.fields.slice(0, this.node.components.length);
  }

  /** Resolves all that is lazy, so that errors in declarations are reported now and not in some speculation. */
  complete(): void {
    this.supertypes();
    void [this.members, this.permitted];
    for (const member of this.memberClasses) {
      if (named(this.memberClasses, member.name)[0] !== member) {
        this.outerScope.checker.report(duplicateDeclaration(member.span, "class", member.name));
      }
      member.complete();
    }
  }

  /** Resolves the bounds of the type parameters too. */
  supertypes(): Supertypes {
    if (this.resolvedSupertypes) return this.resolvedSupertypes;
    const { checker } = this.outerScope;
    const implicit: Supertypes = { superclass: this.implicitSuperclass(), interfaces: [] };
    this.resolvedSupertypes = implicit;
    return checker.inHeader(() => {
      const scope = withNames(this.outerScope, this.typeParameters);
      this.resolvedSupertypes = this.writtenSupertypes(scope, implicit);
      if (inheritsFrom(this, this, new Set())) {
        checker.report(cyclicInheritance(this.span, this.name));
        this.hasUnknownSupertype = true;
        this.resolvedSupertypes = implicit;
      }
      resolveBounds(scope, this.typeParameters, this.node.typeParameters);
      for (const { symbol } of declaredSupertypes(this)) {
        if (symbol instanceof SourceClass && symbol.modifiers.has("sealed") && symbol.span.file === this.span.file)
          symbol.knownSubclasses.push(this);
      }
      return this.resolvedSupertypes;
    });
  }

  private implicitSuperclass(): ClassType | undefined {
    const { library } = this.outerScope.checker;
    if (isInterface(this) || this.binaryName === "java.lang.Object") return undefined;
    if (this.form === "enum") return library.type("java.lang.Enum", thisType(this));
    return this.form === "record" ? library.type("java.lang.Record") : library.object;
  }

  private writtenSupertypes(scope: Scope, implicit: Supertypes): Supertypes {
    const supertype = this.anonymousHeader?.supertype;
    if (supertype) {
      this.hasUnknownSupertype = supertype.kind !== "class";
      if (supertype.kind !== "class") return implicit;
      return isInterface(supertype.symbol)
        ? { ...implicit, interfaces: [supertype] }
        : { ...implicit, superclass: supertype };
    }
    if (this.form === "annotation")
      return { interfaces: [scope.checker.library.type("java.lang.annotation.Annotation")] };
    const resolve = (node: ast.NamedTypeNode, wantsInterface: boolean): ClassType | undefined => {
      const type = resolveType(scope, node);
      if (wantsInterface && type.kind === "class" && type.symbol instanceof PresumedClass)
        type.symbol.form = "interface";
      const fault = supertypeFault(type, wantsInterface);
      if (fault) scope.checker.report(illegalSupertype(node.span, showType(type), fault));
      else if (type.kind === "class") return type;
      this.hasUnknownSupertype = true;
      return undefined;
    };
    return {
      superclass: (this.node.superclass && resolve(this.node.superclass, false)) ?? implicit.superclass,
      interfaces: this.node.interfaces.flatMap((node) => resolve(node, true) ?? []),
    };
  }
}

function supertypeFault(type: JavaType, wantsInterface: boolean): string | undefined {
  if (type.kind === "error") return undefined;
  if (type.kind !== "class") return "it is a type variable";
  if (isInterface(type.symbol) !== wantsInterface) return wantsInterface ? "it is a class" : "it is an interface";
  if (type.symbol.modifiers.has("final") || type.symbol.form === "enum") return "it is final";
  return hasWildcards(type) ? "it has a wildcard" : undefined;
}

function inheritsFrom(start: ClassSymbol, target: ClassSymbol, seen: Set<ClassSymbol>): boolean {
  if (start.origin !== "source" || seen.has(start)) return false;
  seen.add(start);
  return declaredSupertypes(start).some(({ symbol }) => symbol === target || inheritsFrom(symbol, target, seen));
}

/** Names local and anonymous classes as javac does: `Outer$1Local`, with the lowest number that is free. */
export function numberLocalClasses(classes: readonly SourceClass[], others: ClassPath): void {
  const taken = new Set<string>();
  const lastNumbers = new Map<string, number>();
  const rename = (symbol: SourceClass, binaryName: string): void => {
    symbol.binaryName = binaryName;
    taken.add(binaryName);
    for (const member of symbol.memberClasses) rename(member, `${binaryName}$${member.name}`);
  };
  for (const symbol of classes) {
    const nameWith = (index: number): string => `${symbol.enclosingClass?.binaryName}$${index}${symbol.name}`;
    let index = lastNumbers.get(nameWith(0)) ?? 1;
    while (taken.has(nameWith(index)) || others.findClass(nameWith(index))) index++;
    lastNumbers.set(nameWith(0), index);
    rename(symbol, nameWith(index));
  }
}
