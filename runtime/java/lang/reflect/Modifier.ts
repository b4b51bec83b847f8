import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { JavaObject } from "../Object.ts";
import { Flag } from "./declarations.ts";

const CUSTOMARY_ORDER = [
  "public",
  "protected",
  "private",
  "abstract",
  "static",
  "final",
  "transient",
  "volatile",
  "synchronized",
  "native",
  "strictfp",
  "interface",
] as const;

const ACCESS = Flag.public | Flag.protected | Flag.private;

export class Modifier extends JavaObject {
  static readonly PUBLIC: int = Flag.public;
  static readonly PRIVATE: int = Flag.private;
  static readonly PROTECTED: int = Flag.protected;
  static readonly STATIC: int = Flag.static;
  static readonly FINAL: int = Flag.final;
  static readonly SYNCHRONIZED: int = Flag.synchronized;
  static readonly VOLATILE: int = Flag.volatile;
  static readonly TRANSIENT: int = Flag.transient;
  static readonly NATIVE: int = Flag.native;
  static readonly INTERFACE: int = Flag.interface;
  static readonly ABSTRACT: int = Flag.abstract;
  static readonly STRICT: int = Flag.strictfp;

  private constructor() {
    super();
  }

  static isPublic(modifiers: int): boolean {
    return (modifiers & Flag.public) !== 0;
  }

  static isPrivate(modifiers: int): boolean {
    return (modifiers & Flag.private) !== 0;
  }

  static isProtected(modifiers: int): boolean {
    return (modifiers & Flag.protected) !== 0;
  }

  static isStatic(modifiers: int): boolean {
    return (modifiers & Flag.static) !== 0;
  }

  static isFinal(modifiers: int): boolean {
    return (modifiers & Flag.final) !== 0;
  }

  static isSynchronized(modifiers: int): boolean {
    return (modifiers & Flag.synchronized) !== 0;
  }

  static isVolatile(modifiers: int): boolean {
    return (modifiers & Flag.volatile) !== 0;
  }

  static isTransient(modifiers: int): boolean {
    return (modifiers & Flag.transient) !== 0;
  }

  static isNative(modifiers: int): boolean {
    return (modifiers & Flag.native) !== 0;
  }

  static isInterface(modifiers: int): boolean {
    return (modifiers & Flag.interface) !== 0;
  }

  static isAbstract(modifiers: int): boolean {
    return (modifiers & Flag.abstract) !== 0;
  }

  static isStrict(modifiers: int): boolean {
    return (modifiers & Flag.strictfp) !== 0;
  }

  static classModifiers(): int {
    return ACCESS | Flag.abstract | Flag.static | Flag.final | Flag.strictfp;
  }

  static interfaceModifiers(): int {
    return ACCESS | Flag.abstract | Flag.static | Flag.strictfp;
  }

  static constructorModifiers(): int {
    return ACCESS;
  }

  static methodModifiers(): int {
    return ACCESS | Flag.abstract | Flag.static | Flag.final | Flag.synchronized | Flag.native | Flag.strictfp;
  }

  static fieldModifiers(): int {
    return ACCESS | Flag.static | Flag.final | Flag.transient | Flag.volatile;
  }

  static parameterModifiers(): int {
    return Flag.final;
  }

  static override toString(modifiers: int): string {
    return CUSTOMARY_ORDER.filter((keyword) => (modifiers & Flag[keyword]) !== 0).join(" ");
  }
}
defineClass(Modifier, "java.lang.reflect.Modifier");
