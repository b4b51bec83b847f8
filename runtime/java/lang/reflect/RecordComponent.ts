import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { Annotation } from "../annotation/Annotation.ts";
import type { Class } from "../Class.ts";
import { JavaObject } from "../Object.ts";
import { AnnotatedElement } from "./AnnotatedElement.ts";
import type { MemberModel } from "./member-model.ts";
import type { Method } from "./Method.ts";
import type { Type } from "./Type.ts";

export interface RecordComponent extends AnnotatedElement {}
export class RecordComponent extends JavaObject {
  private readonly $member: MemberModel;
  private $accessor: Method | undefined;

  private constructor(member: MemberModel) {
    super();
    this.$member = member;
  }

  static $of(member: MemberModel): RecordComponent {
    return new RecordComponent(member);
  }

  getName(): string {
    return this.$member.name;
  }

  getType(): Class<unknown> {
    return this.$member.type;
  }

  getGenericType(): Type {
    return this.$member.generic(this.$member.declaration.type);
  }

  getDeclaringRecord(): Class<unknown> {
    return this.$member.owner.type;
  }

  getAccessor(): Method {
    return (this.$accessor ??= this.getDeclaringRecord().getDeclaredMethod(this.getName()));
  }

  getAnnotation<A>(type: Class<A>): A | null {
    return this.getDeclaredAnnotation(type);
  }

  getAnnotations(): Annotation[] {
    return this.getDeclaredAnnotations();
  }

  getDeclaredAnnotations(): Annotation[] {
    return arrayOf<Annotation>(Annotation, this.$member.annotations());
  }

  override toString(): string {
    return `${this.getType().getTypeName()} ${this.getName()}`;
  }
}
defineClass(RecordComponent, "java.lang.reflect.RecordComponent", { implements: [AnnotatedElement] });
