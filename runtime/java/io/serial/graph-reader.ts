// Reads objects in the grammar of the Java Object Serialization Specification, chapter 6.
import { newArrays } from "../../../core/arrays.ts";
import { setAt } from "../../../core/array-access.ts";
import type { int } from "../../../core/primitives.ts";
import type { Class } from "../../lang/Class.ts";
import { ClassNotFoundException } from "../../lang/ClassNotFoundException.ts";
import { Enum } from "../../lang/Enum.ts";
import type { Exception } from "../../lang/Exception.ts";
import type { DataInputStream } from "../DataInputStream.ts";
import { EOFException } from "../EOFException.ts";
import type { InputStream } from "../InputStream.ts";
import { InvalidClassException } from "../InvalidClassException.ts";
import { InvalidObjectException } from "../InvalidObjectException.ts";
import { decodeModifiedUtf8 } from "../modified-utf8.ts";
import { NotActiveException } from "../NotActiveException.ts";
import type { ObjectInputStream } from "../ObjectInputStream.ts";
import { ObjectStreamClass } from "../ObjectStreamClass.ts";
import { OptionalDataException } from "../OptionalDataException.ts";
import { StreamCorruptedException } from "../StreamCorruptedException.ts";
import { WriteAbortedException } from "../WriteAbortedException.ts";
import { BlockInput } from "./block-input.ts";
import {
  type ClassForm,
  type Descriptor,
  type FieldValues,
  hierarchyOf,
  isPrimitive,
  type SerialField,
} from "./class-form.ts";
import { formOf, jdkFormNamed } from "./forms.ts";
import { PRIMITIVES } from "./primitives.ts";
import { construct } from "./program-forms.ts";
import { ClassFlag, FIRST_HANDLE, Tag } from "./protocol.ts";

/** A class as the stream describes it. */
class StreamClass {
  readonly descriptor: Descriptor;
  /** Undefined for the JDK's stand-ins, which the runtime has only as forms. */
  readonly type: Class<unknown> | undefined;
  parent: StreamClass | undefined;

  constructor(descriptor: Descriptor, type: Class<unknown> | undefined) {
    this.descriptor = descriptor;
    this.type = type;
  }

  get form(): ClassForm {
    return jdkFormNamed(this.descriptor.name) ?? formOf(this.type as Class<unknown>);
  }
}

interface Context {
  readonly object: unknown;
  readonly descriptor: Descriptor;
  /** Undefined if the class is no longer a superclass of the object's. */
  readonly form: ClassForm | undefined;
}

const UNSHARED = Symbol("unshared");
const hex = (value: int, digits: int): string => (value >>> 0).toString(16).toUpperCase().padStart(digits, "0");

export class GraphReader {
  readonly blocks: BlockInput;
  private readonly raw: DataInputStream;
  private readonly stream: ObjectInputStream;
  private handles: unknown[] = [];
  private current: Context | undefined;

  constructor(source: InputStream, stream: ObjectInputStream) {
    this.blocks = new BlockInput(source, () => (this.handles = []));
    this.raw = this.blocks.raw;
    this.stream = stream;
  }

  checkHeader(expected: int): void {
    const header = this.raw.readInt();
    if (header !== expected) throw new StreamCorruptedException(`invalid stream header: ${hex(header, 8)}`);
  }

  read(isShared: boolean): unknown {
    const { blocks } = this;
    if (blocks.remaining() > 0) throw OptionalDataException.$of(blocks.remaining());
    if (blocks.isClosedOff || blocks.peek() === Tag.endOfBlocks) throw OptionalDataException.$of(0);
    return this.readValue(isShared);
  }

  readCurrentFields(): FieldValues {
    const context = this.current;
    if (!context) throw new NotActiveException("not in call to readObject");
    const values = this.readFields(context.descriptor);
    context.form?.assign?.(context.object, values);
    return values;
  }

  private remember<T>(value: T, isShared = true): T {
    this.handles.push(isShared ? value : UNSHARED);
    return value;
  }

  private readValue(isShared = true): unknown {
    const tag = this.raw.readUnsignedByte();
    switch (tag) {
      case Tag.null:
        return null;
      case Tag.reference:
        return this.readReference(isShared);
      case Tag.string:
        return this.remember(this.raw.readUTF(), isShared);
      case Tag.longString:
        return this.remember(decodeModifiedUtf8(this.readBytes(Number(this.raw.readLong()))), isShared);
      case Tag.classDescriptor:
        return this.readDescriptor();
      case Tag.class:
        return this.remember(this.readClass().type, isShared);
      case Tag.array:
        return this.readArray(isShared);
      case Tag.enum:
        return this.readEnum(isShared);
      case Tag.object:
        return this.readObject(isShared);
      case Tag.exception:
        this.handles = [];
        throw new WriteAbortedException("writing aborted", this.readValue() as Exception);
      default:
        throw new StreamCorruptedException(`invalid type code: ${hex(tag, 2)}`);
    }
  }

  private readBytes(length: int): Int8Array {
    const bytes = this.raw.readNBytes(length);
    if (bytes.length < length) throw new EOFException();
    return bytes;
  }

  private readReference(isShared: boolean): unknown {
    const handle = this.raw.readInt();
    const value = this.handles[handle - FIRST_HANDLE];
    if (value === undefined) throw new StreamCorruptedException(`invalid handle value: ${hex(handle, 8)}`);
    if (!isShared) throw new InvalidObjectException("cannot read back reference as unshared");
    if (value === UNSHARED) throw new InvalidObjectException("cannot read back reference to unshared object");
    return value;
  }

  private readClass(): StreamClass {
    const value = this.readValue();
    if (value instanceof StreamClass) return value;
    throw new StreamCorruptedException("class descriptor expected");
  }

  private readDescriptor(): StreamClass {
    const { raw } = this;
    const handle = this.handles.push(UNSHARED) - 1;
    const [name, uid, flags] = [raw.readUTF(), raw.readLong(), raw.readUnsignedByte()];
    const fields = Array.from({ length: raw.readUnsignedShort() }, (): SerialField => {
      const [code, name] = [String.fromCharCode(raw.readUnsignedByte()), raw.readUTF()];
      return { name, signature: PRIMITIVES[code] ? code : String(this.readValue()) };
    });
    const descriptor = { name, uid, flags, fields };
    const described = new StreamClass(descriptor, this.resolve(descriptor));
    this.skipCustomData();
    const parent = this.readValue();
    described.parent = parent instanceof StreamClass ? parent : undefined;
    return (this.handles[handle] = described);
  }

  private resolve(descriptor: Descriptor): Class<unknown> | undefined {
    try {
      const type = this.stream.resolveClass(new ObjectStreamClass(descriptor, null));
      if (type === null) throw new ClassNotFoundException("null class");
      return type;
    } catch (thrown) {
      if (thrown instanceof ClassNotFoundException && jdkFormNamed(descriptor.name)?.resolve) return undefined;
      throw thrown;
    }
  }

  private readArray(isShared: boolean): unknown {
    const { type, descriptor } = this.readClass();
    const length = this.raw.readInt();
    if (length < 0 || !type?.isArray()) throw new StreamCorruptedException("Array length is negative");
    if (descriptor.name === "[B") return this.remember(this.readBytes(length), isShared);
    const array = this.remember(newArrays<unknown[]>(type, length), isShared);
    const primitive = PRIMITIVES[descriptor.name.slice(1)];
    for (let i = 0; i < length; i++) {
      if (primitive) array[i] = primitive.read(this.raw);
      else setAt(array, i, this.readValue());
    }
    return array;
  }

  private readEnum(isShared: boolean): unknown {
    const { type, descriptor } = this.readClass();
    if (!type?.isEnum()) throw new InvalidClassException(`non-enum class: ${descriptor.name}`);
    const handle = this.handles.push(UNSHARED) - 1;
    const name = this.readValue();
    const constant = type.getEnumConstants()?.find((each) => each instanceof Enum && each.name() === name);
    if (!constant)
      throw new InvalidObjectException(`enum constant ${String(name)} does not exist in ${type.toString()}`);
    if (isShared) this.handles[handle] = constant;
    return constant;
  }

  private readObject(isShared: boolean): unknown {
    const leaf = this.readClass();
    const { form, type } = leaf;
    const levels = hierarchyOf(leaf);
    const local = hierarchyOf(form);
    if (form.flags === 0 || form.flags & ClassFlag.enum)
      throw new InvalidClassException(form.name, "class invalid for deserialization");
    const formFor = ({ name }: Descriptor): ClassForm | undefined => local.find((each) => each.name === name);
    for (const { descriptor } of levels) checkCompatible(descriptor, formFor(descriptor));
    const object = form.create?.() ?? (form.resolve || !type ? {} : construct(type, [], type));
    const handle = this.handles.push(isShared ? object : UNSHARED) - 1;
    for (const { descriptor } of form.flags & ClassFlag.externalizable ? [leaf] : levels) {
      this.readLevel({ object, descriptor, form: formFor(descriptor) });
    }
    const resolved = form.resolve ? form.resolve(object) : object;
    if (isShared) this.handles[handle] = resolved;
    return resolved;
  }

  private readLevel(context: Context): void {
    const { blocks } = this;
    const [outer, wasClosedOff] = [this.current, blocks.isClosedOff];
    const hasCustomData = (context.descriptor.flags & (ClassFlag.customData | ClassFlag.blocks)) !== 0;
    [this.current, blocks.isClosedOff] = [context, !hasCustomData];
    try {
      if (context.form?.read) context.form.read(context.object, this.stream);
      else this.readCurrentFields();
      if (hasCustomData) this.skipCustomData();
    } finally {
      [this.current, blocks.isClosedOff] = [outer, wasClosedOff];
    }
  }

  private readFields({ fields }: Descriptor): FieldValues {
    return Object.fromEntries(
      fields.map(({ name, signature }) => [name, PRIMITIVES[signature]?.read(this.raw) ?? this.readValue()]),
    );
  }

  private skipCustomData(): void {
    for (;;) {
      while (this.blocks.read() >= 0);
      if (this.blocks.peek() === Tag.endOfBlocks) return void this.raw.readByte();
      this.readValue();
    }
  }
}

function checkCompatible({ name, uid, flags, fields }: Descriptor, form: ClassForm | undefined): void {
  if (!form) return;
  if (form.uid !== undefined && form.uid !== uid && !form.ignoresUid) {
    throw new InvalidClassException(
      name,
      `local class incompatible: stream classdesc serialVersionUID = ${uid}, local class serialVersionUID = ${form.uid}`,
    );
  }
  if ((flags ^ form.flags) & ClassFlag.externalizable)
    throw new InvalidClassException(name, "Serializable incompatible with Externalizable");
  for (const field of fields) {
    const own = form.fields.find((each) => each.name === field.name);
    if (own && (isPrimitive(own) || isPrimitive(field)) && own.signature !== field.signature) {
      throw new InvalidClassException(name, `incompatible types for field ${field.name}`);
    }
  }
}
