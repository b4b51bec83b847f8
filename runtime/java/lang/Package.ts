import { defineClass, later } from "../../core/define.ts";
import { stringHashCode } from "../../core/identity.ts";
import type { int } from "../../core/primitives.ts";
import { JavaObject } from "./Object.ts";

const packages = new Map<string, Package>();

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

  override hashCode(): int {
    return stringHashCode(this.$name);
  }

  override toString(): string {
    return `package ${this.$name}`;
  }
}
defineClass(Package, "java.lang.Package");
