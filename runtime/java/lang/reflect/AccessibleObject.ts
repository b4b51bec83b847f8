import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { Annotation } from "../annotation/Annotation.ts";
import type { Class } from "../Class.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { JavaObject } from "../Object.ts";
import { accessFailure, isAllowed, isEncapsulated } from "./access.ts";
import { AnnotatedElement } from "./AnnotatedElement.ts";
import { Flag } from "./declarations.ts";
import { InaccessibleObjectException } from "./InaccessibleObjectException.ts";
import type { MemberModel } from "./member-model.ts";

export interface AccessibleObject extends AnnotatedElement {}
export class AccessibleObject extends JavaObject {
  readonly $member: MemberModel;
  /** See `accessFrom`. */
  $caller: string | undefined;
  private $isAccessible = false;

  protected constructor(member: MemberModel) {
    super();
    this.$member = member;
  }

  static setAccessible(objects: AccessibleObject[], flag: boolean): void {
    if (flag) for (const object of objects) requireOpen(object);
    for (const object of objects) object.$isAccessible = flag;
  }

  setAccessible(flag: boolean): void {
    AccessibleObject.setAccessible([this], flag);
  }

  trySetAccessible(): boolean {
    return (this.$isAccessible = !isEncapsulated(this.$member));
  }

  isAccessible(): boolean {
    return this.$isAccessible;
  }

  canAccess(target: unknown): boolean {
    const member = this.$member;
    if (member.has(Flag.static) || member.name === "new") {
      if (target !== null) throw new IllegalArgumentException(`non-null object for ${this.toString()}`);
    } else if (target === null) {
      throw new IllegalArgumentException(`null object for ${this.toString()}`);
    } else if (!member.owner.type.isInstance(target)) {
      throw new IllegalArgumentException(`object is not an instance of ${member.owner.type.getName()}`);
    }
    return this.$isAccessible || isAllowed(this.$caller, member, target);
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

  $declaredAnnotations(sought: Class<unknown>): readonly Annotation[] {
    return this.$member.annotations(sought);
  }

  protected $checkAccess(target: unknown): void {
    if (!this.$isAccessible && !isAllowed(this.$caller, this.$member, target))
      throw accessFailure(this.$caller as string, this.$member);
  }
}
defineClass(AccessibleObject, "java.lang.reflect.AccessibleObject", { implements: [AnnotatedElement] });

function requireOpen(object: AccessibleObject): void {
  if (!isEncapsulated(object.$member)) return;
  const opens = `"opens ${object.$member.owner.type.getPackageName()}"`;
  throw new InaccessibleObjectException(
    `Unable to make ${object.toString()} accessible: module java.base does not ${opens} to unnamed module`,
  );
}
