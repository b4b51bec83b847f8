// Access control (JVMS §5.4.4). JavaScript cannot ask who is calling, so generated code says.
import { definedTypes } from "../../../core/type-info.ts";
import { Class } from "../Class.ts";
import { IllegalAccessException } from "../IllegalAccessException.ts";
import { Flag } from "./declarations.ts";
import type { MemberModel } from "./member-model.ts";
import { Modifier } from "./Modifier.ts";

/** A field, method, constructor or class as the class `caller` may use it. Without this, nothing is checked. */
export function accessFrom<T extends object>(caller: string, reflected: T): T {
  return reflected === null ? reflected : (Object.create(reflected, { $caller: { value: caller } }) as T);
}

export function isAllowed(callerName: string | undefined, member: MemberModel, target: unknown): boolean {
  const info = definedTypes.get(callerName ?? "");
  if (info === undefined) return true;
  const [caller, owner] = [Class.$of(info), member.owner.type];
  const isSamePackage = caller.getPackageName() === owner.getPackageName();
  // To the JVM, a protected member class is public.
  if (!isSamePackage && (member.owner.modifiers & (Flag.public | Flag.protected)) === 0) return false;
  if (member.has(Flag.private)) return caller.getNestHost() === owner.getNestHost();
  if (member.has(Flag.public) || isSamePackage) return true;
  if (!member.has(Flag.protected) || member.name === "new" || !owner.isAssignableFrom(caller)) return false;
  return target === null || caller.isInstance(target);
}

export function accessFailure(caller: string, { owner, declaration }: MemberModel): IllegalAccessException {
  const module = isOfJdk(owner.type) ? " (in module java.base)" : "";
  const modifiers = Modifier.toString(declaration.flags);
  const access = modifiers === "" ? "package access" : `modifiers "${modifiers}"`;
  return new IllegalAccessException(
    `class ${caller} cannot access a member of ${owner.type.toString()}${module} with ${access}`,
  );
}

export const isOfJdk = (type: Class<unknown>): boolean => /^javax?\./.test(type.getName());

/** The JDK's modules are not open to the program. */
export function isEncapsulated(member: MemberModel): boolean {
  return isOfJdk(member.owner.type) && !member.has(Flag.public);
}
