// The forms of the program's own classes, from what reflection knows of them.
import { initialize } from "../../../core/initialize.ts";
import type { long } from "../../../core/primitives.ts";
import { reflect } from "../../../core/reflection.ts";
import { type ClassValue, descriptorOf } from "../../../core/type-info.ts";
import { untranslated } from "../../../core/untranslated.ts";
import type { Class } from "../../lang/Class.ts";
import { ClassCastException } from "../../lang/ClassCastException.ts";
import { getClass } from "../../lang/Object.ts";
import { isOfJdk } from "../../lang/reflect/access.ts";
import { Constructor } from "../../lang/reflect/Constructor.ts";
import { boxed } from "../../lang/reflect/conversions.ts";
import { Flag } from "../../lang/reflect/declarations.ts";
import { InvocationTargetException } from "../../lang/reflect/InvocationTargetException.ts";
import type { MemberModel } from "../../lang/reflect/member-model.ts";
import { Externalizable } from "../Externalizable.ts";
import { InvalidClassException } from "../InvalidClassException.ts";
import { InvalidObjectException } from "../InvalidObjectException.ts";
import { Serializable } from "../Serializable.ts";
import { type Behaviour, type ClassForm, type FieldValues, isPrimitive, type SerialField } from "./class-form.ts";
import { zeroOf } from "./primitives.ts";
import { ClassFlag } from "./protocol.ts";

type Instance = Record<string, unknown>;
type Kind = "fields" | "methods" | "constructors" | "components";

const membersOf = (type: Class<unknown>, kind: Kind): readonly MemberModel[] => reflect(type.$info).members.known(kind);
const instanceFields = (type: Class<unknown>): MemberModel[] =>
  membersOf(type, "fields").filter((field) => !field.has(Flag.static));
const signatureOf = (field: MemberModel): string => descriptorOf(field.type.$info).replaceAll(".", "/");
export const valueOfClass = (type: Class<unknown>): ClassValue => type.$info.type as ClassValue;
export const isSerializable = (type: Class<unknown>): boolean => valueOfClass(type)?.prototype instanceof Serializable;

export function programForm(type: Class<unknown>, parent: ClassForm | undefined): ClassForm {
  const common = {
    name: type.getName(),
    uid: declaredUid(type) ?? (type.isRecord() ? 0n : undefined),
    parent,
    ignoresUid: type.isRecord(),
    replace: inheritedHook(type, "writeReplace()"),
    resolve: inheritedHook(type, "readResolve()"),
  };
  if (!type.isRecord() && valueOfClass(type).prototype instanceof Externalizable)
    return { ...common, ...externalForm(type) };
  if (membersOf(type, "fields").some(({ name }) => name === "serialPersistentFields")) {
    untranslated(`javats cannot serialize ${type.getName()}, which declares serialPersistentFields.`);
  }
  const members = instanceFields(type).filter((field) => !field.has(Flag.transient));
  const fields = members.map((field) => ({ name: field.name, signature: signatureOf(field) })).sort(inStreamOrder);
  const valuesOf = (object: Instance): FieldValues => {
    for (const field of members) field.requireImplementation();
    return Object.fromEntries(members.map((field) => [field.name, object[field.key] ?? zeroOf(signatureOf(field))]));
  };
  const behaviour = type.isRecord() ? recordBehaviour(type, common.resolve) : classBehaviour(type, members);
  const flags = ClassFlag.serializable | (behaviour.write ? ClassFlag.customData : 0);
  return { ...common, flags, fields, valuesOf, ...behaviour };
}

function inStreamOrder(a: SerialField, b: SerialField): number {
  return Number(isPrimitive(b)) - Number(isPrimitive(a)) || (a.name < b.name ? -1 : 1);
}

function declaredUid(type: Class<unknown>): long | undefined {
  const field = membersOf(type, "fields").find(({ name }) => name === "serialVersionUID");
  if (!field?.has(Flag.static) || !field.has(Flag.final)) return undefined;
  return BigInt((field.details.run?.() ?? Reflect.get(initialize(valueOfClass(type)), field.key)) as long);
}

type Hook = (object: unknown, ...args: unknown[]) => unknown;

const methodOf = (type: Class<unknown>, signature: string): MemberModel | undefined =>
  membersOf(type, "methods").find((method) => method.signature === signature && !method.has(Flag.static));

function hookOf(method: MemberModel): Hook {
  return (object, ...args) => {
    method.requireImplementation();
    const holder = method.has(Flag.private) ? valueOfClass(method.owner.type).prototype : (object as object);
    return Reflect.apply(Reflect.get(holder, method.key) as Hook, object, args) as unknown;
  };
}

function privateHook(type: Class<unknown>, signature: string): Hook | undefined {
  const method = methodOf(type, signature);
  return method?.has(Flag.private) ? hookOf(method) : undefined;
}

function inheritedHook(type: Class<unknown>, signature: string): Hook | undefined {
  for (let owner = type; !isOfJdk(owner); owner = owner.getSuperclass() as Class<unknown>) {
    const method = methodOf(owner, signature);
    if (method)
      return method.type.getName() === "java.lang.Object" && isVisible(method, type) ? hookOf(method) : undefined;
  }
  return undefined;
}

function isVisible(member: MemberModel, from: Class<unknown>): boolean {
  const owner = member.owner.type;
  if (member.has(Flag.private)) return owner === from;
  return member.has(Flag.public | Flag.protected) || owner.getPackageName() === from.getPackageName();
}

function checkedValue(field: MemberModel, value: unknown): unknown {
  if (value === null || field.type.isPrimitive() || field.type.isInstance(value)) return value;
  const owner = field.owner.type.getName();
  throw new ClassCastException(
    `cannot assign instance of ${getClass(value).getName()} to field ${owner}.${field.name} of type ${field.type.getName()} in instance of ${owner}`,
  );
}

function classBehaviour(type: Class<unknown>, members: readonly MemberModel[]): Behaviour<Instance> {
  return {
    write: privateHook(type, "writeObject(java.io.ObjectOutputStream)"),
    read: privateHook(type, "readObject(java.io.ObjectInputStream)"),
    create: () => blankInstance(type),
    assign(object, values) {
      for (const field of members) {
        if (Object.hasOwn(values, field.name)) object[field.key] = checkedValue(field, values[field.name]);
      }
    },
  };
}

/** Only the constructor of the nearest class that is not serializable runs, or that of the runtime's class. */
function blankInstance(type: Class<unknown>): Instance {
  const skipped: Class<unknown>[] = [];
  let base = type;
  for (; !isOfJdk(base) && isSerializable(base); base = base.getSuperclass() as Class<unknown>) skipped.push(base);
  const args = isOfJdk(base) ? [] : noArguments(base, type, (constructor) => isVisible(constructor, type));
  const object = construct(base, args, type);
  for (const field of skipped.reverse().flatMap(instanceFields)) object[field.key] = zeroOf(signatureOf(field));
  return object;
}

export function construct(base: Class<unknown>, args: readonly unknown[], type: Class<unknown>): Instance {
  const [constructor, target] = [base, type].map(
    (each) => initialize(valueOfClass(each)) as unknown as new () => Instance,
  );
  return Reflect.construct(constructor, args, target) as Instance;
}

/** The TypeScript arguments that select the constructor without parameters. */
function noArguments(
  owner: Class<unknown>,
  type: Class<unknown>,
  isUsable: (constructor: MemberModel) => boolean,
): unknown[] {
  const constructor = membersOf(owner, "constructors").find((each) => each.takes([]));
  if (!constructor || !isUsable(constructor)) throw new InvalidClassException(type.getName(), "no valid constructor");
  const { key, tag } = constructor.details;
  if (tag !== undefined) return [Reflect.get(valueOfClass(owner), tag)];
  return key === undefined
    ? []
    : untranslated(`javats cannot run the constructor of ${owner.getName()} for a subclass.`);
}

function externalForm(type: Class<unknown>): Pick<ClassForm, "flags" | "fields"> & Behaviour<Externalizable> {
  return {
    flags: ClassFlag.externalizable | ClassFlag.blocks,
    fields: [],
    create: () =>
      construct(
        type,
        noArguments(type, type, (each) => each.has(Flag.public)),
        type,
      ) as unknown as Externalizable,
    write: (object, output) => object.writeExternal(output),
    read: (object, input) => object.readExternal(input),
  };
}

function recordBehaviour(type: Class<unknown>, resolve: Hook | undefined): Behaviour<Instance> {
  const components = instanceFields(type);
  const canonical = membersOf(type, "constructors").find((each) => each.takes(components.map((field) => field.type)));
  return {
    assign: Object.assign,
    resolve(values) {
      const args = components.map((field) =>
        boxed(checkedValue(field, values[field.name] ?? zeroOf(signatureOf(field))), field.type),
      );
      try {
        const record = Constructor.$of(canonical as MemberModel).newInstance_ObjectArray(args);
        return resolve ? resolve(record) : record;
      } catch (thrown) {
        const cause = thrown instanceof InvocationTargetException ? thrown.getCause() : null;
        throw cause ? new InvalidObjectException(cause.getMessage(), cause) : thrown;
      }
    },
  };
}
