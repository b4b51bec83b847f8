// Finds the form of a class.
import { sha1 } from "@noble/hashes/legacy";
import { classOf } from "../../../core/class-objects.ts";
import type { long } from "../../../core/primitives.ts";
import { untranslated } from "../../../core/untranslated.ts";
import type { Class } from "../../lang/Class.ts";
import { isOfJdk } from "../../lang/reflect/access.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { ByteArrayOutputStream } from "../ByteArrayOutputStream.ts";
import { DataOutputStream } from "../DataOutputStream.ts";
import { type ClassForm, type FieldValues, jdkForm } from "./class-form.ts";
import { collectionForms } from "./collection-forms.ts";
import { construct, isSerializable, programForm } from "./program-forms.ts";
import { ClassFlag } from "./protocol.ts";
import { EXCEPTION_UIDS, TIME_CLASSES, valueForms } from "./value-forms.ts";

const ENUM = { uid: 0n, flags: ClassFlag.serializable | ClassFlag.enum, fields: [] };

let jdkForms: ReadonlyMap<string, ClassForm> | undefined;
const forms = new WeakMap<Class<unknown>, ClassForm>();

/** By the name in the stream. */
export function jdkFormNamed(name: string): ClassForm | undefined {
  jdkForms ??= new Map(
    [...valueForms(), ...collectionForms(), { ...ENUM, name: "java.lang.Enum" }].map((form) => [form.name, form]),
  );
  return jdkForms.get(name);
}

/** Its flags are 0 if the class is not serializable. */
export function formOf(type: Class<unknown>): ClassForm {
  let form = forms.get(type);
  if (!form) forms.set(type, (form = findForm(type)));
  return form;
}

function findForm(type: Class<unknown>): ClassForm {
  const name = type.getName();
  if (type.isArray()) return jdkForm(name, arrayUid(type), "");
  if (type.isEnum()) return { ...ENUM, name, parent: jdkFormNamed("java.lang.Enum") };
  const known = jdkFormNamed(streamName(name));
  if (known) return known;
  if (type.isPrimitive() || !isSerializable(type)) return { name, uid: 0n, flags: 0, fields: [] };
  const superclass = type.getSuperclass();
  const parent = superclass && isSerializable(superclass) ? formOf(superclass) : undefined;
  if (!isOfJdk(type) && !type.isHidden()) return programForm(type, parent);
  if (!classOf(Throwable).isAssignableFrom(type)) return untranslated(`javats cannot serialize ${name}.`);
  return {
    name,
    uid: EXCEPTION_UIDS[name],
    flags: ClassFlag.serializable,
    fields: [],
    parent,
    create: () => construct(classOf(Throwable), [], type),
    valuesOf: refuseState,
  };
}

/** The classes that the JDK writes in the place of others. */
function streamName(name: string): string {
  if (TIME_CLASSES.includes(name)) return "java.time.Ser";
  if (/^java\.util\.ImmutableCollections\$(?:List|Set|Map)(?:N|12?)$/.test(name)) return "java.util.CollSer";
  return name.replace(/^(java\.util\.Collections\$(?:Unmodifiable|Synchronized))RandomAccessList$/, "$1List");
}

/** No form has the fields that an exception of the JDK adds to those of `Throwable`. */
function refuseState(thrown: Throwable): FieldValues {
  const usual = Object.keys(new Throwable());
  const type = thrown.getClass();
  const isLost = (key: string): boolean => !usual.includes(key) && (isOfJdk(type) || key.startsWith("$"));
  return Object.keys(thrown).some(isLost) ? untranslated(`javats cannot serialize ${type.getName()}.`) : {};
}

/** The specification's hash of a class, which for an array has only a name and modifiers. */
function arrayUid(type: Class<unknown>): long {
  const bytes = new ByteArrayOutputStream();
  const output = new DataOutputStream(bytes);
  output.writeUTF(type.getName());
  output.writeInt(PUBLIC_FINAL_ABSTRACT - (isPublic(type) ? 0 : 1));
  return new DataView(sha1(new Uint8Array(bytes.toByteArray())).buffer).getBigInt64(0, true);
}

const PUBLIC_FINAL_ABSTRACT = 0x411;

function isPublic(type: Class<unknown>): boolean {
  const component = type.getComponentType();
  if (component) return isPublic(component);
  return type.isPrimitive() || isOfJdk(type) || (type.getModifiers() & 1) !== 0;
}
