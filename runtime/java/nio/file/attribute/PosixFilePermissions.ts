import { classOf } from "../../../../core/class-objects.ts";
import { defineClass } from "../../../../core/define.ts";
import { nonNull } from "../../../../core/nulls.ts";
import type { int } from "../../../../core/primitives.ts";
import { IllegalArgumentException } from "../../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { UnsupportedOperationException } from "../../../lang/UnsupportedOperationException.ts";
import { EnumSet } from "../../../util/EnumSet.ts";
import type { JavaSet } from "../../../util/Set.ts";
import { FileAttribute } from "./FileAttribute.ts";
import { PosixFilePermission } from "./PosixFilePermission.ts";

const LETTERS = "rwxrwxrwx";

export class PosixFilePermissions extends JavaObject {
  static toString_Set(permissions: JavaSet<PosixFilePermission>): string {
    const bits = bitsOf(permissions);
    return LETTERS.replace(/./g, (letter, i: int) => (bits & (0o400 >> i) ? letter : "-"));
  }

  static fromString(text: string): JavaSet<PosixFilePermission> {
    if (!/^(?:[r-][w-][x-]){3}$/.test(nonNull(text))) throw new IllegalArgumentException("Invalid mode");
    return permissionsOf(parseInt(text.replace(/\w/g, "1").replaceAll("-", "0"), 2));
  }

  static asFileAttribute(permissions: JavaSet<PosixFilePermission>): FileAttribute<JavaSet<PosixFilePermission>> {
    return new PermissionsAttribute(bitsOf(permissions));
  }
}
defineClass(PosixFilePermissions, "java.nio.file.attribute.PosixFilePermissions");

class PermissionsAttribute extends JavaObject {
  private readonly bits: int;

  constructor(bits: int) {
    super();
    this.bits = bits;
  }

  name(): string {
    return "posix:permissions";
  }

  value(): JavaSet<PosixFilePermission> {
    return permissionsOf(this.bits);
  }
}
defineClass(PermissionsAttribute, "java.nio.file.attribute.PosixFilePermissions$1", { implements: [FileAttribute] });

export function bitsOf(permissions: JavaSet<PosixFilePermission>): int {
  let bits = 0;
  for (const permission of permissions) bits |= 0o400 >> permission.ordinal();
  return bits;
}

export function permissionsOf(bits: int): JavaSet<PosixFilePermission> {
  const permissions = EnumSet.noneOf<PosixFilePermission>(classOf(PosixFilePermission));
  for (const each of PosixFilePermission.values()) if (bits & (0o400 >> each.ordinal())) permissions.add(each);
  return permissions;
}

/** The permissions that a new file is asked to have, if any. */
export function initialBits(attributes: readonly FileAttribute<unknown>[]): int | undefined {
  let bits: int | undefined;
  for (const attribute of attributes) {
    if (!/^(?:posix|unix):permissions$/.test(attribute.name())) {
      throw new UnsupportedOperationException(`'${attribute.name()}' not supported as initial attribute`);
    }
    bits = bitsOf(attribute.value() as JavaSet<PosixFilePermission>);
  }
  return bits;
}
