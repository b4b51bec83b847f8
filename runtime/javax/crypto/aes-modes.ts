// One message's pass through AES, in the modes of NIST SP 800-38A and 800-38D.
import { ghash } from "@noble/ciphers/_polyval";
import { cbc, ecb } from "@noble/ciphers/aes";
import { concatBytes, equalBytes } from "@noble/ciphers/utils";
import type { int } from "../../core/primitives.ts";
import { IllegalStateException } from "../../java/lang/IllegalStateException.ts";
import { AEADBadTagException } from "./AEADBadTagException.ts";
import { BadPaddingException } from "./BadPaddingException.ts";
import { IllegalBlockSizeException } from "./IllegalBlockSizeException.ts";

export const BLOCK = 16;
const NOTHING: Uint8Array = new Uint8Array(0);
const UNPADDED = { disablePadding: true };

export interface Settings {
  readonly mode: string;
  readonly isPadded: boolean;
  readonly decrypts: boolean;
  readonly key: Uint8Array;
  readonly iv: Uint8Array | null;
  readonly tagLength: int;
}

export interface Pass {
  /** The most that `finish` gives for this much more input. */
  outputSize(length: int): int;
  /** What `update` gives for this much more input. */
  updateSize(length: int): int;
  update(input: Uint8Array): Uint8Array;
  /** Leaves the pass as it was, so that a caller whose buffer is too short can try again. */
  finish(input: Uint8Array): Uint8Array;
  authenticate?(data: Uint8Array): void;
}

export function startPass(settings: Settings): Pass {
  if (settings.mode === "GCM") return new GaloisPass(settings);
  return settings.mode === "CTR" ? new CounterPass(settings) : new BlockPass(settings);
}

const wholeBlocks = (length: int): int => Math.max(0, length - (length % BLOCK));

/** ECB, or CBC if there is an IV. */
class BlockPass implements Pass {
  private readonly settings: Settings;
  private previous: Uint8Array | null;
  private held = NOTHING;

  constructor(settings: Settings) {
    this.settings = settings;
    this.previous = settings.iv;
  }

  outputSize(length: int): int {
    const total = this.held.length + length;
    return this.settings.isPadded && !this.settings.decrypts ? wholeBlocks(total) + BLOCK : total;
  }

  updateSize(length: int): int {
    const { isPadded, decrypts } = this.settings;
    return wholeBlocks(this.held.length + length - (isPadded && decrypts ? BLOCK : 0));
  }

  update(input: Uint8Array): Uint8Array {
    const ready = this.updateSize(input.length);
    const bytes = concatBytes(this.held, input);
    const output = this.convert(bytes.subarray(0, ready));
    if (this.previous && ready > 0)
      this.previous = (this.settings.decrypts ? bytes : output).slice(ready - BLOCK, ready);
    this.held = bytes.slice(ready);
    return output;
  }

  finish(input: Uint8Array): Uint8Array {
    const { isPadded, decrypts } = this.settings;
    const bytes = concatBytes(this.held, input);
    const missing = BLOCK - (bytes.length % BLOCK);
    if (isPadded && !decrypts) return this.convert(concatBytes(bytes, new Uint8Array(missing).fill(missing)));
    if (missing === BLOCK) return isPadded ? unpadded(this.convert(bytes)) : this.convert(bytes);
    throw new IllegalBlockSizeException(
      isPadded
        ? "Input length must be multiple of 16 when decrypting with padded cipher"
        : "Input length not multiple of 16 bytes",
    );
  }

  private convert(blocks: Uint8Array): Uint8Array {
    const { key, decrypts } = this.settings;
    const cipher = this.previous ? cbc(key, this.previous, UNPADDED) : ecb(key, UNPADDED);
    return decrypts ? cipher.decrypt(blocks) : cipher.encrypt(blocks);
  }
}

function unpadded(bytes: Uint8Array): Uint8Array {
  if (bytes.length === 0) return bytes;
  const count = bytes[bytes.length - 1];
  if (count > 0 && count <= BLOCK && equalBytes(bytes.subarray(-count), new Uint8Array(count).fill(count))) {
    return bytes.subarray(0, -count);
  }
  throw new BadPaddingException(
    "Given final block not properly padded. Such issues can arise if a bad key is used during decryption.",
  );
}

/** Combines the input with the key stream from `position` on. Only the last `width` bytes of the counter count. */
function withKeyStream(
  key: Uint8Array,
  counter: Uint8Array,
  width: int,
  position: number,
  input: Uint8Array,
): Uint8Array {
  const skipped = position % BLOCK;
  const counters = new Uint8Array(wholeBlocks(skipped + input.length + BLOCK - 1));
  for (let start = 0; start < counters.length; start += BLOCK) {
    counters.set(counter, start);
    let carry = (position - skipped + start) / BLOCK;
    for (let i = BLOCK - 1; carry > 0 && i >= BLOCK - width; i--) {
      carry += counter[i];
      counters[start + i] = carry % 256;
      carry = Math.floor(carry / 256);
    }
  }
  const stream = ecb(key, UNPADDED).encrypt(counters);
  return input.map((value, i) => value ^ stream[skipped + i]);
}

class CounterPass implements Pass {
  private readonly settings: Settings;
  private position = 0;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  outputSize(length: int): int {
    return length;
  }

  updateSize(length: int): int {
    return length;
  }

  update(input: Uint8Array): Uint8Array {
    const output = this.finish(input);
    this.position += input.length;
    return output;
  }

  finish(input: Uint8Array): Uint8Array {
    return withKeyStream(this.settings.key, this.settings.iv as Uint8Array, BLOCK, this.position, input);
  }
}

/** Decryption gives nothing until the tag has been checked. */
class GaloisPass implements Pass {
  private readonly settings: Settings;
  private readonly firstCounter: Uint8Array;
  private associated = NOTHING;
  private readonly encrypted: Uint8Array[] = [];
  private position = 0;
  private held: Uint8Array[] = [];
  private heldLength = 0;

  constructor(settings: Settings) {
    this.settings = settings;
    const iv = settings.iv as Uint8Array;
    this.firstCounter = iv.length === 12 ? concatBytes(iv, Uint8Array.of(0, 0, 0, 1)) : this.hash(NOTHING, iv);
  }

  authenticate(data: Uint8Array): void {
    if (this.position + this.heldLength > 0)
      throw new IllegalStateException("Update has been called; no more AAD data");
    this.associated = concatBytes(this.associated, data);
  }

  outputSize(length: int): int {
    const { decrypts, tagLength } = this.settings;
    return Math.max(0, this.heldLength + length + (decrypts ? -tagLength : tagLength));
  }

  updateSize(length: int): int {
    return this.settings.decrypts ? 0 : wholeBlocks(this.heldLength + length);
  }

  update(input: Uint8Array): Uint8Array {
    const ready = this.updateSize(input.length);
    this.held.push(input.slice());
    this.heldLength += input.length - ready;
    if (ready === 0) return NOTHING;
    const bytes = joined(this.held);
    const output = this.convert(this.position + BLOCK, bytes.subarray(0, ready));
    this.encrypted.push(output);
    this.position += ready;
    this.held = [bytes.slice(ready)];
    return output;
  }

  finish(input: Uint8Array): Uint8Array {
    const { decrypts, tagLength } = this.settings;
    const bytes = joined([...this.held, input]);
    if (!decrypts) {
      const output = this.convert(this.position + BLOCK, bytes);
      return concatBytes(output, this.tag(joined([...this.encrypted, output])));
    }
    if (bytes.length < tagLength) {
      throw new AEADBadTagException(`Input data too short to contain an expected tag length of ${tagLength}bytes`);
    }
    const message = bytes.subarray(0, -tagLength);
    if (!equalBytes(this.tag(message), bytes.subarray(-tagLength))) throw new AEADBadTagException("Tag mismatch");
    return this.convert(BLOCK, message);
  }

  private convert(position: number, input: Uint8Array): Uint8Array {
    return withKeyStream(this.settings.key, this.firstCounter, 4, position, input);
  }

  private tag(encrypted: Uint8Array): Uint8Array {
    return this.convert(0, this.hash(this.associated, encrypted)).subarray(0, this.settings.tagLength);
  }

  private hash(first: Uint8Array, second: Uint8Array): Uint8Array {
    const lengths = new DataView(new ArrayBuffer(BLOCK));
    lengths.setBigUint64(0, BigInt(8 * first.length));
    lengths.setBigUint64(8, BigInt(8 * second.length));
    const hasher = ghash.create(ecb(this.settings.key, UNPADDED).encrypt(new Uint8Array(BLOCK)));
    for (const part of [first, second, new Uint8Array(lengths.buffer)]) hasher.update(part);
    return hasher.digest();
  }
}

/** Unlike `concatBytes`, it takes more parts than a call has room for. */
function joined(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((offset, part) => (bytes.set(part, offset), offset + part.length), 0);
  return bytes;
}
