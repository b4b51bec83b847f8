import type { DataInputStream } from "../DataInputStream.ts";
import type { DataOutputStream } from "../DataOutputStream.ts";

interface Primitive {
  readonly zero: unknown;
  read(input: DataInputStream): unknown;
  write(output: DataOutputStream, value: unknown): void;
}

const primitive = <T>(
  zero: T,
  read: (input: DataInputStream) => T,
  write: (output: DataOutputStream, value: T) => void,
): Primitive => ({ zero, read, write });

/** By signature. */
export const PRIMITIVES: Readonly<Record<string, Primitive | undefined>> = {
  Z: primitive(
    false,
    (input) => input.readBoolean(),
    (output, value) => output.writeBoolean(value),
  ),
  B: primitive(
    0,
    (input) => input.readByte(),
    (output, value) => output.writeByte(value),
  ),
  C: primitive(
    0,
    (input) => input.readChar(),
    (output, value) => output.writeChar(value),
  ),
  S: primitive(
    0,
    (input) => input.readShort(),
    (output, value) => output.writeShort(value),
  ),
  I: primitive(
    0,
    (input) => input.readInt(),
    (output, value) => output.writeInt(value),
  ),
  J: primitive(
    0n,
    (input) => input.readLong(),
    (output, value) => output.writeLong(value),
  ),
  F: primitive(
    0,
    (input) => input.readFloat(),
    (output, value) => output.writeFloat(value),
  ),
  D: primitive(
    0,
    (input) => input.readDouble(),
    (output, value) => output.writeDouble(value),
  ),
};

export const zeroOf = (signature: string): unknown => PRIMITIVES[signature]?.zero ?? null;
