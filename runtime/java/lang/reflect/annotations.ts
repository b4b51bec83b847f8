// Makes the instances of annotation interfaces, which keep the contract in the Javadoc of `Annotation`.
import { cloneArray, newArrays } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { stringHashCode } from "../../../core/identity.ts";
import type { int } from "../../../core/primitives.ts";
import { reflect, unknownToReflection } from "../../../core/reflection.ts";
import { defineHidden, isArray, type ClassValue, type JavaArray } from "../../../core/type-info.ts";
import { HashMap } from "../../util/HashMap.ts";
import type { Annotation } from "../annotation/Annotation.ts";
import { Inherited } from "../annotation/Inherited.ts";
import type { Class } from "../Class.ts";
import { Enum } from "../Enum.ts";
import { equals, hashCode, JavaObject } from "../Object.ts";
import { isOfJdk } from "./access.ts";
import { elementText } from "./annotation-text.ts";
import type { ClassModel } from "./class-model.ts";
import { boxed } from "./conversions.ts";
import { Flag, parseType } from "./declarations.ts";
import type { AnnotationDescription, ElementValue } from "./descriptions.ts";
import { classNamed, TypeScope } from "./generic-types.ts";
import type { MemberModel } from "./member-model.ts";

/** Undefined for the JDK's declarations, of which it is known only that they have none of the program's annotations. */
export function annotationsFrom(
  descriptions: readonly AnnotationDescription[] | undefined,
  owner: ClassModel,
  sought?: Class<unknown>,
): Annotation[] | undefined {
  if (owner.description.partial && !owner.type.isHidden()) {
    if (sought !== undefined && !isOfJdk(sought)) return undefined;
    unknownToReflection("annotations", owner.type.getName());
  }
  owner.require("annotations");
  return (descriptions ?? []).map(annotationFrom);
}

export function isInherited(type: Class<unknown>): boolean {
  return (
    !isOfJdk(type) &&
    reflect(type.$info)
      .declaredAnnotations()
      .some((each) => each instanceof Inherited)
  );
}

/** One that the class declares takes the place of the inherited one of its type. */
export function withInherited(declared: readonly Annotation[], above: readonly Annotation[]): Annotation[] {
  const inherited = above.filter((each) => isInherited(each.annotationType()));
  return [...new Map([...inherited, ...declared].map((each) => [each.annotationType(), each])).values()];
}

/** A described value, as an element of this type returns it. */
export function elementValue(value: ElementValue, type: Class<unknown>): unknown {
  const component = type.getComponentType();
  if (component !== null) {
    const elements = value as readonly ElementValue[];
    const array = newArrays<unknown[]>(type, elements.length);
    elements.forEach((element, i) => (array[i] = elementValue(element, component)));
    return array;
  }
  if (typeof value === "object") return annotationFrom(value as AnnotationDescription);
  if (type.isEnum()) return Enum.valueOf_Class_String(type, value as string);
  if (type.getName() !== "java.lang.Class") return value;
  return new TypeScope(
    [],
    () => type,
    () => undefined,
  ).erasure(parseType(value as string));
}

type Values = ReadonlyMap<MemberModel, unknown>;

const implementations = new WeakMap<Class<unknown>, typeof AnnotationInstance>();

function annotationFrom({ type: name, values = {} }: AnnotationDescription): Annotation {
  const type = classNamed(name);
  const elements = reflect(type.$info)
    .members.known("methods")
    .filter((method) => method.has(Flag.abstract));
  // The JVM prints those with a default first, in the order of a hash table, and then the others as they were written.
  const defaults = new HashMap<string, MemberModel>(0);
  for (const element of elements) if (element.details.default !== undefined) defaults.put(element.name, element);
  const written = Object.keys(values).flatMap((key) => elements.filter((element) => element.name === key));
  const valueOf = (element: MemberModel): unknown =>
    elementValue(
      (Object.hasOwn(values, element.name) ? values[element.name] : element.details.default) as ElementValue,
      element.type,
    );
  const ordered = new Set([...defaults.values(), ...written]);
  const Implementation = implementations.get(type) ?? implement(type, elements);
  return new Implementation(type, new Map([...ordered].map((element) => [element, valueOf(element)])));
}

function implement(type: Class<unknown>, elements: readonly MemberModel[]): typeof AnnotationInstance {
  class Implementation extends AnnotationInstance {}
  for (const element of elements) {
    defineHidden(Implementation.prototype, element.key, function (this: AnnotationInstance): unknown {
      const value = this.$values.get(element);
      return isArray(value) ? cloneArray(value) : value;
    });
  }
  defineClass(Implementation, `${type.getName()}$$Proxy`, {
    implements: [type.$info.type as ClassValue],
    nesting: "top",
  });
  implementations.set(type, Implementation);
  return Implementation;
}

/** The boxes of an array's elements, or of the one value. */
function boxesOf(value: unknown, type: Class<unknown>): unknown[] {
  const component = type.getComponentType();
  return component === null ? [boxed(value, type)] : [...(value as JavaArray)].map((each) => boxed(each, component));
}

class AnnotationInstance extends JavaObject implements Annotation {
  readonly $type: Class<unknown>;
  readonly $values: Values;

  constructor(type: Class<unknown>, values: Values) {
    super();
    this.$type = type;
    this.$values = values;
  }

  annotationType(): Class<Annotation> {
    return this.$type as Class<Annotation>;
  }

  override equals(other: unknown): boolean {
    if (!this.$type.isInstance(other)) return false;
    return [...this.$values].every(([{ key, type }, value]) => {
      const [own, others] = [value, (other as Record<string, () => unknown>)[key]()].map((each) => boxesOf(each, type));
      return own.length === others.length && own.every((box, i) => equals(box, others[i]));
    });
  }

  override hashCode(): int {
    let sum = 0;
    for (const [{ name, type }, value] of this.$values) {
      const start = type.isArray() ? 1 : 0;
      const hash = boxesOf(value, type).reduce<int>((soFar, box) => (Math.imul(soFar, 31) + hashCode(box)) | 0, start);
      sum = (sum + (Math.imul(127, stringHashCode(name)) ^ hash)) | 0;
    }
    return sum;
  }

  override toString(): string {
    const listed = [...this.$values].map(([{ name, type }, value]) => {
      const text = elementText(value, type);
      return name === "value" && this.$values.size === 1 ? text : `${name}=${text}`;
    });
    return `@${this.$type.getCanonicalName() ?? this.$type.getName()}(${listed.join(", ")})`;
  }
}
