import { md5 } from "@noble/hashes/legacy";
import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Long } from "../lang/Long.ts";
import { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";

/** The bits in each of the five groups of the text form. */
const GROUP_BITS = [32, 16, 16, 16, 48];

export class UUID extends JavaObject implements Comparable<UUID> {
  private readonly high: long;
  private readonly low: long;

  constructor(mostSignificantBits: long, leastSignificantBits: long) {
    super();
    this.high = mostSignificantBits;
    this.low = leastSignificantBits;
  }

  static randomUUID(): UUID {
    return stamped(crypto.getRandomValues(new Uint8Array(16)), 4);
  }

  static nameUUIDFromBytes(name: Int8Array): UUID {
    return stamped(md5(new Uint8Array(name.subarray())), 3);
  }

  static fromString(text: string): UUID {
    if (text.length > 36) throw new IllegalArgumentException("UUID string too large");
    const groups = text.split("-");
    if (groups.length !== GROUP_BITS.length) throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    const all = GROUP_BITS.reduce(
      (bits, width, i) =>
        (bits << BigInt(width)) |
        BigInt.asUintN(width, Long.parseLong_CharSequence_int_int_int(groups[i], 0, groups[i].length, 16)),
      0n,
    );
    return new UUID(BigInt.asIntN(64, all >> 64n), BigInt.asIntN(64, all));
  }

  getMostSignificantBits(): long {
    return this.high;
  }

  getLeastSignificantBits(): long {
    return this.low;
  }

  version(): int {
    return Number((this.high >> 12n) & 0xfn);
  }

  variant(): int {
    const bits = Number((this.low >> 61n) & 7n);
    return bits < 4 ? 0 : bits < 6 ? 2 : bits;
  }

  timestamp(): long {
    this.requireTimeBased();
    const { high } = this;
    return ((high & 0xfffn) << 48n) | (((high >> 16n) & 0xffffn) << 32n) | BigInt.asUintN(32, high >> 32n);
  }

  clockSequence(): int {
    this.requireTimeBased();
    return Number((this.low >> 48n) & 0x3fffn);
  }

  node(): long {
    this.requireTimeBased();
    return BigInt.asUintN(48, this.low);
  }

  compareTo(other: UUID): int {
    return Long.compare(this.high, other.high) || Long.compare(this.low, other.low);
  }

  override equals(other: unknown): boolean {
    return other instanceof UUID && other.high === this.high && other.low === this.low;
  }

  override hashCode(): int {
    return Long.hashCode(this.high ^ this.low);
  }

  override toString(): string {
    const digits = [this.high, this.low].map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, "0"));
    return digits.join("").replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }

  private requireTimeBased(): void {
    if (this.version() !== 1) throw new UnsupportedOperationException("Not a time-based UUID");
  }
}
defineClass(UUID, "java.util.UUID", { implements: [Serializable, Comparable] });

/** Sets the version and the variant of RFC 4122. */
function stamped(bytes: Uint8Array, version: int): UUID {
  bytes[6] = (bytes[6] & 0x0f) | (version << 4);
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return new UUID(view.getBigInt64(0), view.getBigInt64(8));
}
