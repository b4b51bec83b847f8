import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { byte, char, double, float, int, long, short } from "../../core/primitives.ts";
import { definedTypes, descriptorOf, primitiveInfos } from "../../core/type-info.ts";
import { Class } from "../lang/Class.ts";
import { ClassNotFoundException } from "../lang/ClassNotFoundException.ts";
import { DataInputStream } from "./DataInputStream.ts";
import { InputStream } from "./InputStream.ts";
import { ObjectInput } from "./ObjectInput.ts";
import type { ObjectStreamClass } from "./ObjectStreamClass.ts";
import type { FieldValues } from "./serial/class-form.ts";
import { GraphReader } from "./serial/graph-reader.ts";
import { MAGIC, VERSION } from "./serial/protocol.ts";

export class ObjectInputStream extends InputStream implements ObjectInput {
  private readonly $source: InputStream;
  private readonly $reader: GraphReader;
  private readonly $data: DataInputStream;

  constructor(source: InputStream) {
    super();
    this.$source = nonNull(source);
    this.$reader = new GraphReader(source, this);
    this.$data = new DataInputStream(this.$reader.blocks);
    this.readStreamHeader();
  }

  readStreamHeader(): void {
    this.$reader.checkHeader((MAGIC << 16) | VERSION);
  }

  readObject(): unknown {
    return this.$reader.read(true);
  }

  readUnshared(): unknown {
    return this.$reader.read(false);
  }

  defaultReadObject(): void {
    this.$readFields();
  }

  resolveClass(descriptor: ObjectStreamClass): Class<unknown> {
    const name = descriptor.getName();
    const type = name.startsWith("[") ? typeOfSignature(name) : typeNamed(name);
    if (!type) throw new ClassNotFoundException(name);
    return type;
  }

  read(): int {
    return this.$data.read();
  }

  readBoolean(): boolean {
    return this.$data.readBoolean();
  }

  readByte(): byte {
    return this.$data.readByte();
  }

  readUnsignedByte(): int {
    return this.$data.readUnsignedByte();
  }

  readShort(): short {
    return this.$data.readShort();
  }

  readUnsignedShort(): int {
    return this.$data.readUnsignedShort();
  }

  readChar(): char {
    return this.$data.readChar();
  }

  readInt(): int {
    return this.$data.readInt();
  }

  readLong(): long {
    return this.$data.readLong();
  }

  readFloat(): float {
    return this.$data.readFloat();
  }

  readDouble(): double {
    return this.$data.readDouble();
  }

  readLine(): string | null {
    return this.$data.readLine();
  }

  readUTF(): string {
    return this.$data.readUTF();
  }

  readFully(bytes: Int8Array): void {
    this.$data.readFully(bytes);
  }

  readFully_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    this.$data.readFully_byteArray_int_int(bytes, offset, length);
  }

  skipBytes(count: int): int {
    return this.$data.skipBytes(count);
  }

  override available(): int {
    return this.$data.available();
  }

  override close(): void {
    this.$source.close();
  }

  $readFields(): FieldValues {
    return this.$reader.readCurrentFields();
  }
}
defineClass(ObjectInputStream, "java.io.ObjectInputStream", { implements: [ObjectInput] });

function typeNamed(name: string): Class<unknown> | undefined {
  const info = definedTypes.get(name) ?? Object.values(primitiveInfos).find((each) => each.name === name);
  return info && Class.$of(info);
}

function typeOfSignature(signature: string): Class<unknown> | undefined {
  if (signature.startsWith("[")) return typeOfSignature(signature.slice(1))?.arrayType();
  const primitive = Object.values(primitiveInfos).find((each) => descriptorOf(each) === signature);
  return typeNamed(primitive?.name ?? signature.slice(1, -1));
}
