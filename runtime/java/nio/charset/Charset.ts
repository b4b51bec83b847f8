import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { hashCode } from "../../lang/Object.ts";
import { compareIgnoringCase } from "../../lang/unicode.ts";
import { Collections } from "../../util/Collections.ts";
import { Comparator } from "../../util/Comparator.ts";
import type { Locale } from "../../util/Locale.ts";
import { JavaSet } from "../../util/Set.ts";
import type { SortedMap } from "../../util/SortedMap.ts";
import { TreeMap } from "../../util/TreeMap.ts";
import type { ByteBuffer } from "../ByteBuffer.ts";
import { CharBuffer } from "../CharBuffer.ts";
import type { CharsetDecoder } from "./CharsetDecoder.ts";
import type { CharsetEncoder } from "./CharsetEncoder.ts";
import { CodecDecoder, CodecEncoder } from "./codec-coders.ts";
import type { Codec, Decoding, Encoding } from "./codec.ts";
import { codecNamed, codecsByName } from "./codecs.ts";
import { CodingErrorAction } from "./CodingErrorAction.ts";
import { IllegalCharsetNameException } from "./IllegalCharsetNameException.ts";
import { UnsupportedCharsetException } from "./UnsupportedCharsetException.ts";
import { utf8 } from "./utf8.ts";

const builtIns = /* @__PURE__ */ new Map<Codec, Charset>();

export abstract class Charset extends JavaObject implements Comparable<Charset> {
  private readonly $name: string;
  private readonly $aliases: readonly string[];

  constructor(canonicalName: string, aliases: readonly string[] | null) {
    super();
    this.$name = canonicalName;
    this.$aliases = [...(aliases ?? [])];
    [canonicalName, ...this.$aliases].forEach(checkName);
  }

  static forName(name: string): Charset {
    if (!Charset.isSupported(name)) throw new UnsupportedCharsetException(name);
    return Charset.$of(codecNamed(name));
  }

  static forName_String_Charset(name: string, fallback: Charset | null): Charset {
    if (name === null) throw new IllegalArgumentException("Null charset name");
    const codec = codecsByName().get(name.toLowerCase());
    return codec === undefined ? (fallback as Charset) : Charset.$of(codec);
  }

  static isSupported(name: string): boolean {
    if (name === null) throw new IllegalArgumentException("Null charset name");
    checkName(name);
    return codecsByName().has(name.toLowerCase());
  }

  static defaultCharset(): Charset {
    return Charset.$of(utf8);
  }

  static availableCharsets(): SortedMap<string, Charset> {
    const charsets = new TreeMap<string, Charset>(Comparator.lambda(compareIgnoringCase));
    for (const codec of codecsByName().values()) charsets.put(codec.name, Charset.$of(codec));
    return Collections.unmodifiableSortedMap(charsets);
  }

  static $of(codec: Codec): Charset {
    const charset = builtIns.get(codec) ?? new BuiltInCharset(codec);
    builtIns.set(codec, charset);
    return charset;
  }

  abstract contains(other: Charset): boolean;
  abstract newDecoder(): CharsetDecoder;
  abstract newEncoder(): CharsetEncoder;

  name(): string {
    return this.$name;
  }

  aliases(): JavaSet<string> {
    return JavaSet.of(...this.$aliases);
  }

  displayName(): string {
    return this.$name;
  }

  displayName_Locale(_locale: Locale | null): string {
    return this.$name;
  }

  isRegistered(): boolean {
    return !/^x-/i.test(this.$name);
  }

  canEncode(): boolean {
    return true;
  }

  decode(bytes: ByteBuffer): CharBuffer {
    return replacing(this.newDecoder()).decode(bytes);
  }

  encode_CharBuffer(chars: CharBuffer): ByteBuffer {
    return replacing(this.newEncoder()).encode(chars);
  }

  encode_String(text: string): ByteBuffer {
    return this.encode_CharBuffer(CharBuffer.wrap_CharSequence(text));
  }

  compareTo(other: Charset): int {
    return compareIgnoringCase(this.$name, other.$name);
  }

  override equals(other: unknown): boolean {
    return other instanceof Charset && other.$name === this.$name;
  }

  override hashCode(): int {
    return hashCode(this.$name);
  }

  override toString(): string {
    return this.$name;
  }

  $historicalName(): string {
    return this.$name;
  }

  $decoding(): Decoding {
    return replacing(this.newDecoder()).$decoding();
  }

  $encoding(): Encoding {
    return replacing(this.newEncoder()).$encoding();
  }
}
defineClass(Charset, "java.nio.charset.Charset", { implements: [Comparable] });

class BuiltInCharset extends Charset {
  private readonly codec: Codec;

  constructor(codec: Codec) {
    super(codec.name, codec.aliases);
    this.codec = codec;
  }

  contains(other: Charset): boolean {
    const name = other.name();
    if (name === this.name()) return true;
    // The answers are the JVM's, which the contract allows to miss a containment.
    if (this.codec.recorded) return this.codec.recorded.contains.split(" ").includes(name);
    if (other instanceof BuiltInCharset && other.codec.recorded)
      return other.codec.recorded.within.split(" ").includes(this.name());
    if (!this.name().includes("UTF")) return name === "US-ASCII" && this.name() !== "IBM866";
    return other instanceof BuiltInCharset && !["IBM866", "KOI8-U", "windows-1250"].includes(name);
  }

  override canEncode(): boolean {
    return !this.codec.recorded?.decodesOnly;
  }

  newDecoder(): CharsetDecoder {
    return new CodecDecoder(this, this.codec);
  }

  newEncoder(): CharsetEncoder {
    return new CodecEncoder(this, this.codec);
  }

  override $historicalName(): string {
    return this.codec.$historicalName();
  }

  override $decoding(): Decoding {
    return this.codec.$decoding();
  }

  override $encoding(): Encoding {
    return this.codec.$encoding();
  }
}
defineClass(BuiltInCharset, "sun.nio.cs.Charset");

function checkName(name: string): void {
  if (!/^[A-Za-z\d][\w+:.-]*$/.test(nonNull(name))) throw new IllegalCharsetNameException(name);
}

function replacing<C extends CharsetDecoder | CharsetEncoder>(coder: C): C {
  coder.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
  return coder;
}
