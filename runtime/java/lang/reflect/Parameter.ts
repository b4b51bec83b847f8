import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import type { Annotation } from "../annotation/Annotation.ts";
import type { Class } from "../Class.ts";
import { JavaObject } from "../Object.ts";
import { AnnotatedElement } from "./AnnotatedElement.ts";
import type { Executable } from "./Executable.ts";
import type { Type } from "./Type.ts";

export interface Parameter extends AnnotatedElement {}
export class Parameter extends JavaObject {
  private readonly $executable: Executable;
  private readonly $index: int;

  private constructor(executable: Executable, index: int) {
    super();
    this.$executable = executable;
    this.$index = index;
  }

  static $of(executable: Executable, index: int): Parameter {
    return new Parameter(executable, index);
  }

  getDeclaringExecutable(): Executable {
    return this.$executable;
  }

  isNamePresent(): boolean {
    return this.$executable.$member.details.parameterNames !== undefined;
  }

  getName(): string {
    return this.$executable.$member.details.parameterNames?.[this.$index] ?? `arg${this.$index}`;
  }

  getType(): Class<unknown> {
    return this.$executable.$member.parameterTypes[this.$index];
  }

  getParameterizedType(): Type {
    const member = this.$executable.$member;
    return member.generic(member.declaration.parameters[this.$index]);
  }

  isVarArgs(): boolean {
    return this.$executable.isVarArgs() && this.$index === this.$executable.getParameterCount() - 1;
  }

  getAnnotation<A>(type: Class<A>): A | null {
    return this.getDeclaredAnnotation(type);
  }

  getAnnotations(): Annotation[] {
    return this.getDeclaredAnnotations();
  }

  getDeclaredAnnotations(): Annotation[] {
    return this.$executable.getParameterAnnotations()[this.$index];
  }

  override equals(other: unknown): boolean {
    return other instanceof Parameter && other.$index === this.$index && other.$executable.equals(this.$executable);
  }

  override hashCode(): int {
    return this.$executable.hashCode() ^ this.$index;
  }

  override toString(): string {
    const type = this.getParameterizedType().getTypeName();
    return `${this.isVarArgs() ? type.replace(/\[\]$/, "...") : type} ${this.getName()}`;
  }
}
defineClass(Parameter, "java.lang.reflect.Parameter", { implements: [AnnotatedElement] });
