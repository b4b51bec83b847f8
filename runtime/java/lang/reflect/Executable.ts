import { arrayOf } from "../../../core/arrays.ts";
import { caught } from "../../../core/caught.ts";
import { arrayType } from "../../../core/class-objects.ts";
import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { Annotation } from "../annotation/Annotation.ts";
import { Class } from "../Class.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { NullPointerException } from "../NullPointerException.ts";
import { Throwable } from "../Throwable.ts";
import { AccessibleObject } from "./AccessibleObject.ts";
import { annotationsFrom } from "./annotations.ts";
import { converted, mismatch } from "./conversions.ts";
import { Flag, type TypeSyntax } from "./declarations.ts";
import { typeArray } from "./generic-types.ts";
import { GenericDeclaration } from "./GenericDeclaration.ts";
import { InvocationTargetException } from "./InvocationTargetException.ts";
import { Member } from "./Member.ts";
import { Modifier } from "./Modifier.ts";
import { Parameter } from "./Parameter.ts";
import type { Type } from "./Type.ts";
import { TypeVariable } from "./TypeVariable.ts";

export abstract class Executable extends AccessibleObject implements Member, GenericDeclaration {
  abstract getName(): string;

  /** What stands between the modifiers and the parameters. */
  protected abstract $heading(typeName: (type: TypeSyntax) => string): string;

  getDeclaringClass(): Class<unknown> {
    return this.$member.owner.type;
  }

  getModifiers(): int {
    return this.$member.declaration.flags;
  }

  isSynthetic(): boolean {
    return this.$member.has(Flag.synthetic);
  }

  isVarArgs(): boolean {
    return this.$member.has(Flag.varargs);
  }

  getTypeParameters(): TypeVariable<never>[] {
    this.$member.owner.require("generics");
    return arrayOf<TypeVariable<never>>(TypeVariable, this.$member.scope.variables);
  }

  getParameterCount(): int {
    return this.$member.declaration.parameters.length;
  }

  getParameterTypes(): Class<unknown>[] {
    return arrayOf<Class<unknown>>(Class, this.$member.parameterTypes);
  }

  getGenericParameterTypes(): Type[] {
    return typeArray(this.$signatureParameters().map((type) => this.$member.generic(type)));
  }

  getParameters(): Parameter[] {
    return arrayOf<Parameter>(
      Parameter,
      this.$member.parameterTypes.map((_, index) => Parameter.$of(this, index)),
    );
  }

  getParameterAnnotations(): Annotation[][] {
    const { parameterTypes, details, owner } = this.$member;
    const [before] = details.implicit ?? [0];
    const listFor = (index: int): Annotation[] =>
      arrayOf<Annotation>(Annotation, annotationsFrom(details.parameterAnnotations?.[index - before], owner) ?? []);
    return arrayOf<Annotation[]>(
      arrayType(Annotation),
      parameterTypes.map((_, index) => listFor(index)),
    );
  }

  getExceptionTypes(): Class<unknown>[] {
    const { declaration, scope } = this.$member;
    return arrayOf<Class<unknown>>(
      Class,
      declaration.thrown.map((type) => scope.erasure(type)),
    );
  }

  getGenericExceptionTypes(): Type[] {
    return typeArray(this.$member.declaration.thrown.map((type) => this.$member.generic(type)));
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Executable)) return false;
    const [a, b] = [this.$member, other.$member];
    return a === b || (a.owner === b.owner && a.name === b.name && a.type === b.type && a.takes(b.parameterTypes));
  }

  override toString(): string {
    const { declaration, scope } = this.$member;
    return this.$describe("", declaration.parameters, (type) => scope.erasure(type).getTypeName(), "[]");
  }

  toGenericString(): string {
    const member = this.$member;
    const typeName = (type: TypeSyntax): string => member.generic(type).getTypeName();
    return this.$describe(
      member.scope.toString(),
      this.$signatureParameters(),
      typeName,
      this.isVarArgs() ? "..." : "[]",
    );
  }

  protected $modifierText(): string {
    return Modifier.toString(this.getModifiers() & Modifier.methodModifiers());
  }

  private $describe(
    typeParameters: string,
    parameters: readonly TypeSyntax[],
    typeName: (type: TypeSyntax) => string,
    lastBrackets: string,
  ): string {
    const { thrown } = this.$member.declaration;
    const listed = parameters.map(typeName).join(",").replace(/\[\]$/, lastBrackets);
    const throws = thrown.length === 0 ? "" : `throws ${thrown.map(typeName).join(",")}`;
    return [this.$modifierText(), typeParameters, `${this.$heading(typeName)}(${listed})`, throws]
      .filter(Boolean)
      .join(" ");
  }

  /** A generic signature has only the parameters that the source shows. */
  private $signatureParameters(): readonly TypeSyntax[] {
    const member = this.$member;
    const { parameters, typeParameters } = member.declaration;
    if (member.details.implicit === undefined) return parameters;
    const [before, after] = member.details.implicit;
    const written = parameters.slice(before, parameters.length - after);
    const isGeneric = typeParameters.length > 0 || written.some((type) => !(member.generic(type) instanceof Class));
    return isGeneric || after > 0 || member.owner.type.isEnum() ? written : parameters;
  }

  /** The arguments as the TypeScript member takes them. */
  protected $arguments(given: readonly unknown[] | null): unknown[] {
    const { parameterTypes, details } = this.$member;
    const count = given?.length ?? 0;
    if (count !== parameterTypes.length)
      throw new IllegalArgumentException(`wrong number of arguments: ${count} expected: ${parameterTypes.length}`);
    const args = parameterTypes.map((type, i) => {
      const argument = given?.[i];
      const value = converted(argument, type);
      if (value !== undefined) return value;
      throw argument === null ? new IllegalArgumentException(new NullPointerException()) : mismatch();
    });
    return details.order?.map((index) => args[index]) ?? args;
  }

  protected $spread(args: readonly unknown[]): unknown[] {
    return this.$member.details.rest ? [...args.slice(0, -1), ...(args.at(-1) as unknown[])] : [...args];
  }

  /** Runs the member's code, and wraps what it throws. */
  protected $run<T>(args: readonly unknown[], code: (args: readonly unknown[]) => T): T {
    try {
      return code(this.$spread(args));
    } catch (thrown) {
      const failure = caught(thrown);
      throw failure instanceof Throwable ? new InvocationTargetException(failure) : failure;
    }
  }
}
defineClass(Executable, "java.lang.reflect.Executable", { implements: [Member, GenericDeclaration] });
