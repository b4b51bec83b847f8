// A class as reflection sees it: its description, read on first use.
import type { int } from "../../../core/primitives.ts";
import { arrayOf } from "../../../core/arrays.ts";
import { unknownToReflection } from "../../../core/reflection.ts";
import { definedTypes, type TypeInfo } from "../../../core/type-info.ts";
import { Annotation } from "../annotation/Annotation.ts";
import { Class } from "../Class.ts";
import { isOfJdk } from "./access.ts";
import { annotationsFrom, isInherited, withInherited } from "./annotations.ts";
import { withoutMembers } from "./built-in-descriptions.ts";
import { ClassMembers } from "./class-members.ts";
import { Flag, parseFlags, parseType, parseTypeParameters } from "./declarations.ts";
import type { ClassDescription, Detail, ModuleDescription } from "./descriptions.ts";
import { absentInterfaces, classNamed, TypeScope } from "./generic-types.ts";
import { Modifier } from "./Modifier.ts";
import { Type } from "./Type.ts";
import { TypeVariable } from "./TypeVariable.ts";

interface Described {
  readonly description: ClassDescription;
  readonly details: readonly Detail[];
}

const described = new Map<string, Described>();
const models = new WeakMap<TypeInfo, ClassModel>();

/** Several modules may describe one JDK class. The fullest stands. */
export function addDescriptions({ classes, details = [], absentInterfaces: absent = [] }: ModuleDescription): void {
  for (const name of absent) absentInterfaces.add(name);
  for (const [name, description] of Object.entries(classes)) {
    const known = described.get(name)?.description;
    const isFuller = known === undefined || Object.keys(description).length > Object.keys(known).length;
    if (description.partial && !(isFuller && (known?.partial ?? true))) continue;
    described.set(name, { description, details });
    const info = definedTypes.get(name);
    if (info !== undefined) models.delete(info);
  }
}

export function modelOf(info: TypeInfo): ClassModel {
  let model = models.get(info);
  if (model === undefined) {
    const found = described.get(info.name) ?? impliedDescription(info) ?? unknownToReflection("members", info.name);
    models.set(info, (model = new ClassModel(Class.$of(info), found)));
  }
  return model;
}

function impliedDescription(info: TypeInfo): Described | undefined {
  const details: Detail[] = ["annotations", "generics"];
  if (Class.$of(info).isHidden())
    return { description: { ...withoutMembers("final #synthetic"), partial: true }, details };
  if (info.kind !== "array" && info.kind !== "primitive") return undefined;
  return { description: { ...withoutMembers("public abstract final"), interfaces: [] }, details };
}

export class ClassModel {
  readonly type: Class<unknown>;
  readonly description: ClassDescription;
  readonly members: ClassMembers = new ClassMembers(this);
  private readonly details: readonly Detail[];
  private readonly flags: int;
  private ownScope: TypeScope | undefined;
  private ownAnnotations: readonly Annotation[] | undefined;

  constructor(type: Class<unknown>, { description, details }: Described) {
    this.type = type;
    this.description = description;
    this.details = details;
    this.flags = parseFlags(description.modifiers);
  }

  get modifiers(): int {
    const component = this.type.getComponentType();
    const access = Flag.public | Flag.protected | Flag.private;
    return component === null ? this.flags : (component.getModifiers() & access) | Flag.abstract | Flag.final;
  }

  /** Without the detail, a description would look like one that has nothing to tell. */
  require(detail: Detail): void {
    if (!this.details.includes(detail)) unknownToReflection(detail, this.type.getName());
  }

  /** Those of the JDK's class, where the runtime's class leaves some out. */
  supertypes(): Class<unknown>[] {
    const { superclass, interfaces } = this.description;
    const erase = (text: string): Class<unknown> => this.scope.erasure(parseType(text));
    const parent = superclass === undefined ? this.type.getSuperclass() : erase(superclass);
    return [...(parent === null ? [] : [parent]), ...(interfaces?.map(erase) ?? this.type.getInterfaces())];
  }

  get scope(): TypeScope {
    return (this.ownScope ??= new TypeScope(
      parseTypeParameters(this.description.typeParameters ?? ""),
      () => this.type,
      () => this.outerScope(),
    ));
  }

  private outerScope(): TypeScope | undefined {
    if ((this.flags & Flag.static) !== 0 || !this.details.includes("generics")) return undefined;
    if (this.description.enclosedBy !== undefined) return this.members.enclosing()?.$member.scope;
    const outer = this.type.getEnclosingClass();
    return outer !== null && described.has(outer.getName()) ? modelOf(outer.$info).scope : undefined;
  }

  typeParameters(): TypeVariable<never>[] {
    this.require("generics");
    return arrayOf<TypeVariable<never>>(TypeVariable, this.scope.variables);
  }

  genericSuperclass(): Type | null {
    this.require("generics");
    const { superclass } = this.description;
    return superclass === undefined ? this.type.getSuperclass() : this.scope.resolve(parseType(superclass));
  }

  genericInterfaces(): Type[] {
    this.require("generics");
    const interfaces = this.type.isArray() ? undefined : this.description.interfaces;
    return arrayOf<Type>(
      Type,
      interfaces?.map((text) => this.scope.resolve(parseType(text))) ?? this.type.getInterfaces(),
    );
  }

  declaredClasses(): Class<unknown>[] {
    const { classes, partial } = this.description;
    if (classes === undefined || partial) return unknownToReflection("member classes", this.type.getName());
    return arrayOf<Class<unknown>>(Class, classes.map(classNamed));
  }

  publicClasses(): Class<unknown>[] {
    const own = this.description.classes ?? unknownToReflection("member classes", this.type.getName());
    const isPublic = (type: Class<unknown>): boolean =>
      this.description.partial || Modifier.isPublic(type.getModifiers());
    const inherited = this.type.getSuperclass()?.getClasses() ?? [];
    return arrayOf<Class<unknown>>(Class, [...own.map(classNamed).filter(isPublic), ...inherited]);
  }

  permittedSubclasses(): Class<unknown>[] | null {
    const { classes, permits } = this.description;
    if (classes === undefined) unknownToReflection("permitted subclasses", this.type.getName());
    return permits === undefined ? null : arrayOf<Class<unknown>>(Class, permits.map(classNamed));
  }

  /** `sought` is the only annotation that the caller wants, if there is one. */
  declaredAnnotations(sought?: Class<unknown>): readonly Annotation[] {
    return (this.ownAnnotations ??= annotationsFrom(this.description.annotations, this, sought)) ?? [];
  }

  annotations(sought?: Class<unknown>): readonly Annotation[] {
    return withInherited(this.declaredAnnotations(sought), this.inheritedFrom()?.annotations(sought) ?? []);
  }

  annotationArray(reach: "all" | "declared"): Annotation[] {
    return arrayOf<Annotation>(Annotation, reach === "all" ? this.annotations() : this.declaredAnnotations());
  }

  annotationsByType<A>(type: Class<A>): A[] {
    const own = this.type.getDeclaredAnnotationsByType(type);
    return (own.length === 0 && isInherited(type) && this.inheritedFrom()?.annotationsByType(type)) || own;
  }

  /** The JDK's classes have no annotation that is inherited. */
  private inheritedFrom(): ClassModel | undefined {
    const superclass = this.type.getSuperclass();
    if (superclass === null || isOfJdk(superclass)) return undefined;
    return modelOf(superclass.$info);
  }

  toGenericString(): string {
    const { type } = this;
    if (type.isPrimitive()) return type.getName();
    if (type.isArray()) {
      const component = type.getComponentType() as Class<unknown>;
      return component.isArray() || component.isPrimitive()
        ? `${component.toGenericString()}[]`
        : `${component.getName()}${modelOf(component.$info).scope.toString()}[]`;
    }
    const isOpened = (this.flags & Flag.final) === 0 && this.supertypes().some(isSealedAbove);
    const sealing = this.description.permits ? "sealed" : isOpened ? "non-sealed" : "";
    const form = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    return [
      Modifier.toString(this.flags & Modifier.classModifiers()),
      sealing,
      (this.flags & Flag.annotation) !== 0 ? "@interface" : form,
      type.getName() + this.scope.toString(),
    ]
      .filter(Boolean)
      .join(" ");
  }
}

const isSealedAbove = (type: Class<unknown>): boolean =>
  described.get(type.getName())?.description.permits !== undefined;
