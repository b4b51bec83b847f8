import { defineClass } from "../../core/define.ts";
import type { long } from "../../core/primitives.ts";
import { untranslated } from "../../core/untranslated.ts";
import type { Class } from "../lang/Class.ts";
import { JavaObject } from "../lang/Object.ts";
import type { Descriptor } from "./serial/class-form.ts";
import { formOf } from "./serial/forms.ts";
import { Serializable } from "./Serializable.ts";

export class ObjectStreamClass extends JavaObject {
  private readonly $descriptor: Descriptor;
  private readonly $type: Class<unknown> | null;

  constructor(descriptor: Descriptor, type: Class<unknown> | null) {
    super();
    this.$descriptor = descriptor;
    this.$type = type;
  }

  static lookup(type: Class<unknown>): ObjectStreamClass | null {
    return formOf(type).flags === 0 ? null : ObjectStreamClass.lookupAny(type);
  }

  static lookupAny(type: Class<unknown>): ObjectStreamClass {
    const form = formOf(type);
    return new ObjectStreamClass(
      form.name === type.getName() ? form : { ...form, name: type.getName(), uid: undefined },
      type,
    );
  }

  getName(): string {
    return this.$descriptor.name;
  }

  getSerialVersionUID(): long {
    return this.$descriptor.uid ?? untranslated(`javats cannot derive the serialVersionUID of ${this.getName()}.`);
  }

  forClass(): Class<unknown> | null {
    return this.$type;
  }

  override toString(): string {
    return `${this.getName()}: static final long serialVersionUID = ${this.getSerialVersionUID()}L;`;
  }
}
defineClass(ObjectStreamClass, "java.io.ObjectStreamClass", { implements: [Serializable] });
