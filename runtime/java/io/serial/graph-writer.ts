// Writes objects in the grammar of the Java Object Serialization Specification, chapter 6.
import type { int } from "../../../core/primitives.ts";
import { isArray, type JavaArray } from "../../../core/type-info.ts";
import { untranslated } from "../../../core/untranslated.ts";
import { Class } from "../../lang/Class.ts";
import { Enum } from "../../lang/Enum.ts";
import { getClass } from "../../lang/Object.ts";
import { DataOutputStream } from "../DataOutputStream.ts";
import { IOException } from "../IOException.ts";
import { encodeModifiedUtf8 } from "../modified-utf8.ts";
import { NotActiveException } from "../NotActiveException.ts";
import { NotSerializableException } from "../NotSerializableException.ts";
import type { ObjectOutputStream } from "../ObjectOutputStream.ts";
import type { OutputStream } from "../OutputStream.ts";
import { BlockOutput } from "./block-output.ts";
import { type ClassForm, hierarchyOf, isPrimitive } from "./class-form.ts";
import { formOf } from "./forms.ts";
import { PRIMITIVES } from "./primitives.ts";
import { ClassFlag, FIRST_HANDLE, Tag } from "./protocol.ts";

/** So many characters never take more bytes than a short string holds. */
const SAFE_CHARS = 0x5555;

export class GraphWriter {
  readonly raw: DataOutputStream;
  readonly blocks: BlockOutput;
  private readonly stream: ObjectOutputStream;
  private readonly handles = new Map<unknown, int>();
  private readonly replacements = new Map<unknown, unknown>();
  private handleCount = 0;
  private depth = 0;
  private current: { readonly object: unknown; readonly form: ClassForm } | undefined;

  constructor(target: OutputStream, stream: ObjectOutputStream) {
    this.raw = new DataOutputStream(target);
    this.blocks = new BlockOutput(this.raw);
    this.stream = stream;
  }

  /** A failure is recorded in the stream, for its reader. */
  write(value: unknown, isShared: boolean): void {
    this.blocks.drain();
    this.depth++;
    try {
      this.writeValue(value, isShared);
    } catch (thrown) {
      if (this.depth === 1 && thrown instanceof NotSerializableException) this.abort(thrown);
      throw thrown;
    } finally {
      this.depth--;
    }
  }

  writeCurrentFields(): void {
    if (!this.current) throw new NotActiveException("not in call to writeObject");
    this.blocks.drain();
    this.writeFields(this.current.object, this.current.form);
  }

  reset(): void {
    if (this.depth > 0) throw new IOException("stream active");
    this.blocks.drain();
    this.raw.writeByte(Tag.reset);
    this.forget();
  }

  private abort(failure: IOException): void {
    this.forget();
    this.raw.writeByte(Tag.exception);
    this.writeValue(failure);
    this.forget();
  }

  private forget(): void {
    this.handles.clear();
    this.replacements.clear();
    this.handleCount = 0;
  }

  private remember(value: unknown, isShared = true): void {
    if (isShared) this.handles.set(value, this.handleCount);
    this.handleCount++;
  }

  private wroteReference(value: unknown): boolean {
    const handle = this.handles.get(value);
    if (value !== null && handle === undefined) return false;
    this.raw.writeByte(handle === undefined ? Tag.null : Tag.reference);
    if (handle !== undefined) this.raw.writeInt(FIRST_HANDLE + handle);
    return true;
  }

  private writeValue(original: unknown, isShared = true): void {
    const value = this.replaced(original);
    if ((isShared || value === null) && this.wroteReference(value)) return;
    if (typeof value === "string") this.writeString(value, isShared);
    else if (value instanceof Class) this.begin(Tag.class, formOf(value), value, isShared);
    else if (isArray(value)) this.writeArray(value, isShared);
    else if (value instanceof Enum) {
      this.begin(Tag.enum, formOf(value.getDeclaringClass()), value, isShared);
      this.writeString(value.name(), !this.handles.has(value.name()));
    } else this.writeObject(value, isShared);
  }

  private replaced(original: unknown): unknown {
    if (this.replacements.has(original)) return this.replacements.get(original);
    let value = original;
    while (value !== null && !(value instanceof Enum || value instanceof Class)) {
      const type = getClass(value);
      const form = formOf(type);
      if (!form.replace) break;
      value = form.replace(value);
      if (value !== null && getClass(value) === type) break;
    }
    if (value !== original) this.replacements.set(original, value);
    return value;
  }

  private begin(tag: int, form: ClassForm, value: unknown, isShared: boolean): void {
    this.raw.writeByte(tag);
    this.writeDescriptor(form);
    this.remember(value, isShared);
  }

  private writeDescriptor(form: ClassForm | undefined): void {
    if (this.wroteReference(form ?? null) || !form) return;
    const { raw } = this;
    raw.writeByte(Tag.classDescriptor);
    this.remember(form);
    raw.writeUTF(form.name);
    raw.writeLong(form.uid ?? 0n);
    raw.writeByte(form.flags);
    raw.writeShort(form.fields.length);
    for (const field of form.fields) {
      raw.writeBytes(field.signature[0]);
      raw.writeUTF(field.name);
      if (!isPrimitive(field)) this.writeValue(field.signature);
    }
    raw.writeByte(Tag.endOfBlocks);
    this.writeDescriptor(form.parent);
  }

  private writeString(text: string, isShared: boolean): void {
    const pieces: Int8Array[] = [];
    for (let i = 0; i < text.length; i += SAFE_CHARS)
      pieces.push(encodeModifiedUtf8(text.slice(i, i + SAFE_CHARS)).slice(2));
    const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
    this.remember(text, isShared);
    this.raw.writeByte(length > 0xffff ? Tag.longString : Tag.string);
    if (length > 0xffff) this.raw.writeLong(BigInt(length));
    else this.raw.writeShort(length);
    for (const piece of pieces) this.raw.write_byteArray(piece);
  }

  private writeArray(array: JavaArray, isShared: boolean): void {
    const form = formOf(getClass(array));
    this.begin(Tag.array, form, array, isShared);
    this.raw.writeInt(array.length);
    if (array instanceof Int8Array) this.raw.write_byteArray(array);
    else for (const element of array) this.writeTyped(form.name.slice(1), element);
  }

  private writeTyped(signature: string, value: unknown): void {
    const primitive = PRIMITIVES[signature];
    if (primitive) primitive.write(this.raw, value);
    else this.writeValue(value);
  }

  private writeObject(object: unknown, isShared: boolean): void {
    const leaf = formOf(getClass(object));
    if (leaf.flags === 0) throw new NotSerializableException(leaf.name);
    if (leaf.create && hierarchyOf(leaf.parent).some((form) => form.resolve && !form.create)) {
      untranslated(`javats cannot serialize ${leaf.name}, which extends an immutable class of the JDK.`);
    }
    this.begin(Tag.object, leaf, object, isShared);
    if (leaf.flags & ClassFlag.externalizable) this.writeCustom(object, leaf, undefined);
    else
      for (const form of hierarchyOf(leaf)) {
        if (form.flags & ClassFlag.customData) this.writeCustom(object, form, { object, form });
        else this.writeFields(object, form);
      }
  }

  private writeCustom(object: unknown, form: ClassForm, context: GraphWriter["current"]): void {
    const outer = this.current;
    this.current = context;
    try {
      if (form.write) form.write(object, this.stream);
      else this.writeFields(object, form);
    } finally {
      this.current = outer;
      this.blocks.drain();
    }
    this.raw.writeByte(Tag.endOfBlocks);
  }

  private writeFields(object: unknown, form: ClassForm): void {
    const values = form.valuesOf?.(object) ?? {};
    for (const { name, signature } of form.fields) this.writeTyped(signature, values[name]);
  }
}
