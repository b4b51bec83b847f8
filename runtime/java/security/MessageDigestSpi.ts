import { isInstance } from "../../core/casts.ts";
import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import type { byte, int } from "../../core/primitives.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { CloneNotSupportedException } from "../lang/CloneNotSupportedException.ts";
import { JavaObject } from "../lang/Object.ts";
import type { ByteBuffer } from "../nio/ByteBuffer.ts";
import { takeRemaining } from "../nio/remaining-bytes.ts";
import { DigestException } from "./DigestException.ts";

export abstract class MessageDigestSpi extends JavaObject {
  abstract engineUpdate_byte(value: byte): void;
  abstract engineUpdate_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void;
  abstract engineDigest(): Int8Array;
  abstract engineReset(): void;

  engineGetDigestLength(): int {
    return 0;
  }

  engineUpdate_ByteBuffer(buffer: ByteBuffer): void {
    const bytes = takeRemaining(buffer);
    if (bytes.length > 0) this.engineUpdate_byteArray_int_int(bytes, 0, bytes.length);
  }

  engineDigest_byteArray_int_int(target: Int8Array, offset: int, length: int): int {
    const digest = this.engineDigest();
    if (length < digest.length) throw new DigestException("partial digests not returned");
    target.set(digest, offset);
    return digest.length;
  }

  clone(): unknown {
    if (!isInstance(this, Cloneable)) throw new CloneNotSupportedException();
    return cloneObject(this);
  }
}
defineClass(MessageDigestSpi, "java.security.MessageDigestSpi");
