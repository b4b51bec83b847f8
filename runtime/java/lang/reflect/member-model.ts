// A field, method, constructor or record component, shared by all the objects that reflect it.
import type { int } from "../../../core/primitives.ts";
import { untranslated } from "../../../core/untranslated.ts";
import type { Annotation } from "../annotation/Annotation.ts";
import type { Class } from "../Class.ts";
import { annotationsFrom } from "./annotations.ts";
import type { ClassModel } from "./class-model.ts";
import { Constructor } from "./Constructor.ts";
import { parseDeclaration, type Declaration, type TypeSyntax } from "./declarations.ts";
import type { MemberDescription, MemberDetails } from "./descriptions.ts";
import { TypeScope } from "./generic-types.ts";
import { Method } from "./Method.ts";
import type { Type } from "./Type.ts";

export class MemberModel {
  readonly owner: ClassModel;
  readonly declaration: Declaration;
  readonly details: MemberDetails;
  readonly scope: TypeScope;
  private erasedType: Class<unknown> | undefined;
  private erasedParameters: readonly Class<unknown>[] | undefined;
  private ownAnnotations: readonly Annotation[] | undefined;

  constructor(owner: ClassModel, description: MemberDescription) {
    const [text, details] = typeof description === "string" ? [description, {}] : description;
    this.owner = owner;
    this.declaration = parseDeclaration(text);
    this.details = details;
    this.scope = new TypeScope(
      this.declaration.typeParameters,
      () => (this.name === "new" ? Constructor.$of(this) : Method.$of(this)),
      () => owner.scope,
    );
  }

  get name(): string {
    return this.declaration.name;
  }

  /** Its name in TypeScript. */
  get key(): string {
    return this.details.key ?? this.name;
  }

  has(flag: int): boolean {
    return (this.declaration.flags & flag) !== 0;
  }

  /** Of a field, or of a method's result. */
  get type(): Class<unknown> {
    return (this.erasedType ??= this.scope.erasure(this.declaration.type));
  }

  get parameterTypes(): readonly Class<unknown>[] {
    return (this.erasedParameters ??= this.declaration.parameters.map((type) => this.scope.erasure(type)));
  }

  get signature(): string {
    return `${this.name}(${this.parameterTypes.map((type) => type.getTypeName()).join(",")})`;
  }

  takes(types: readonly (Class<unknown> | null)[]): boolean {
    return (
      types.length === this.declaration.parameters.length && this.parameterTypes.every((type, i) => type === types[i])
    );
  }

  generic(type: TypeSyntax): Type {
    this.owner.require("generics");
    return this.scope.resolve(type);
  }

  annotations(sought?: Class<unknown>): readonly Annotation[] {
    return (this.ownAnnotations ??= annotationsFrom(this.details.annotations, this.owner, sought)) ?? [];
  }

  requireImplementation(): void {
    if (this.details.missing) this.refuseUse();
  }

  refuseUse(): never {
    return untranslated(`Reflection cannot use ${this.owner.type.getName()}.${this.name}, which exists only in Java.`);
  }
}
