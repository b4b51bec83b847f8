import { defineClass, later } from "../../core/define.ts";
import { stringHashCode } from "../../core/identity.ts";
import type { int } from "../../core/primitives.ts";
import { unknownToReflection } from "../../core/reflection.ts";
import type { Annotation } from "./annotation/Annotation.ts";
import type { Class } from "./Class.ts";
import { JavaObject } from "./Object.ts";
import { AnnotatedElement } from "./reflect/AnnotatedElement.ts";

const packages = new Map<string, Package>();

export interface Package extends AnnotatedElement {}
export class Package extends later(() => JavaObject) {
  private readonly $name: string;

  private constructor(name: string) {
    super();
    this.$name = name;
  }

  static $of(name: string): Package {
    if (!packages.has(name)) packages.set(name, new Package(name));
    return packages.get(name) as Package;
  }

  getName(): string {
    return this.$name;
  }

  getAnnotation<A>(type: Class<A>): A | null {
    return this.getDeclaredAnnotation(type);
  }

  getAnnotations(): Annotation[] {
    return this.getDeclaredAnnotations();
  }

  getDeclaredAnnotations(): Annotation[] {
    return unknownToReflection("annotations", this.toString());
  }

  override hashCode(): int {
    return stringHashCode(this.$name);
  }

  override toString(): string {
    return `package ${this.$name}`;
  }
}
defineClass(Package, "java.lang.Package", { implements: [AnnotatedElement] });
