import { arrayOf } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { formatGroups, parseV4, parseV6, withoutBrackets } from "./address-literals.ts";
import { UnknownHostException } from "./UnknownHostException.ts";

/** Behaves as on a machine without a name server: the only name that it knows is `localhost`. */
export abstract class InetAddress extends JavaObject {
  readonly $bytes: Uint8Array;
  private $name: string | null;

  constructor(name: string | null, bytes: Uint8Array) {
    super();
    this.$name = name;
    this.$bytes = bytes;
  }

  static getByAddress(address: Int8Array): InetAddress;
  static getByAddress(name: string | null, address: Int8Array): InetAddress;
  static getByAddress(...args: [Int8Array] | [string | null, Int8Array]): InetAddress {
    const [name, address] = args.length === 1 ? [null, args[0]] : args;
    if (address?.length !== 4 && address?.length !== 16) throw new UnknownHostException("addr is of illegal length");
    return addressOf(name && withoutBrackets(name), new Uint8Array(address));
  }

  static getByName(name: string | null): InetAddress {
    if (!name || name.toLowerCase() === "localhost")
      return new Inet4Address(name || "localhost", Uint8Array.of(127, 0, 0, 1));
    const address = parsed(name);
    if (address) return address;
    const reason = /^\[|^[\da-f]*:/i.test(name) ? "invalid IPv6 address literal" : "javats does not look up host names";
    throw new UnknownHostException(`${name}: ${reason}`);
  }

  static getAllByName(name: string | null): InetAddress[] {
    return arrayOf<InetAddress>(InetAddress, [InetAddress.getByName(name)]);
  }

  static getLoopbackAddress(): InetAddress {
    return InetAddress.getByName(null);
  }

  static ofLiteral(text: string): InetAddress {
    return parsed(nonNull(text)) ?? invalidLiteral(text);
  }

  abstract getHostAddress(): string;
  abstract isAnyLocalAddress(): boolean;
  abstract isLoopbackAddress(): boolean;
  abstract isLinkLocalAddress(): boolean;
  abstract isSiteLocalAddress(): boolean;
  abstract isMulticastAddress(): boolean;
  abstract isMCGlobal(): boolean;
  abstract isMCNodeLocal(): boolean;
  abstract isMCLinkLocal(): boolean;
  abstract isMCSiteLocal(): boolean;
  abstract isMCOrgLocal(): boolean;

  getAddress(): Int8Array {
    return new Int8Array(this.$bytes);
  }

  getHostName(): string {
    return (this.$name ??= this.getCanonicalHostName());
  }

  getCanonicalHostName(): string {
    return this.equals(InetAddress.getLoopbackAddress()) ? "localhost" : this.getHostAddress();
  }

  override equals(other: unknown): boolean {
    return other instanceof InetAddress && other.$bytes.join() === this.$bytes.join();
  }

  override toString(): string {
    return `${this.$name ?? ""}/${this.getHostAddress()}`;
  }

  /** Whether the first `bits` bits are those of the 32-bit `prefix`. */
  $startsWith(prefix: number, bits: int): boolean {
    return (new DataView(this.$bytes.buffer).getInt32(0) ^ prefix) >>> (32 - bits) === 0;
  }
}
defineClass(InetAddress, "java.net.InetAddress", { implements: [Serializable] });

export class Inet4Address extends InetAddress {
  static override ofLiteral(text: string): Inet4Address {
    return new Inet4Address(null, parseV4(nonNull(text)) ?? invalidLiteral(text));
  }

  getHostAddress(): string {
    return this.$bytes.join(".");
  }

  isAnyLocalAddress(): boolean {
    return this.$startsWith(0, 32);
  }

  isLoopbackAddress(): boolean {
    return this.$startsWith(0x7f000000, 8);
  }

  isLinkLocalAddress(): boolean {
    return this.$startsWith(0xa9fe0000, 16);
  }

  isSiteLocalAddress(): boolean {
    return this.$startsWith(0x0a000000, 8) || this.$startsWith(0xac100000, 12) || this.$startsWith(0xc0a80000, 16);
  }

  isMulticastAddress(): boolean {
    return this.$startsWith(0xe0000000, 4);
  }

  isMCGlobal(): boolean {
    return this.isMulticastAddress() && !this.$startsWith(0xef000000, 8) && !this.isMCLinkLocal();
  }

  isMCNodeLocal(): boolean {
    return false;
  }

  isMCLinkLocal(): boolean {
    return this.$startsWith(0xe0000000, 24);
  }

  isMCSiteLocal(): boolean {
    return this.$startsWith(0xefff0000, 16);
  }

  isMCOrgLocal(): boolean {
    return this.$startsWith(0xefc00000, 14);
  }

  override hashCode(): int {
    return this.$bytes.reduce((hash, value) => (hash << 8) | value, 0);
  }
}
defineClass(Inet4Address, "java.net.Inet4Address");

export class Inet6Address extends InetAddress {
  private readonly $scope: int | undefined;

  constructor(name: string | null, bytes: Uint8Array, scope: int | undefined) {
    super(name, bytes);
    this.$scope = scope;
  }

  static override ofLiteral(text: string): InetAddress {
    return (nonNull(text).includes(":") && parsed(text)) || invalidLiteral(text);
  }

  getHostAddress(): string {
    return formatGroups(this.$bytes) + (this.$scope === undefined ? "" : `%${this.$scope}`);
  }

  getScopeId(): int {
    return this.$scope ?? 0;
  }

  isIPv4CompatibleAddress(): boolean {
    return this.$bytes.subarray(0, 12).every((value) => value === 0);
  }

  isAnyLocalAddress(): boolean {
    return this.$bytes.every((value) => value === 0);
  }

  isLoopbackAddress(): boolean {
    return this.$bytes.every((value, i) => value === (i === 15 ? 1 : 0));
  }

  isLinkLocalAddress(): boolean {
    return this.$startsWith(0xfe800000, 10);
  }

  isSiteLocalAddress(): boolean {
    return this.$startsWith(0xfec00000, 10);
  }

  isMulticastAddress(): boolean {
    return this.$startsWith(0xff000000, 8);
  }

  isMCGlobal(): boolean {
    return this.$multicastsTo(14);
  }

  isMCNodeLocal(): boolean {
    return this.$multicastsTo(1);
  }

  isMCLinkLocal(): boolean {
    return this.$multicastsTo(2);
  }

  isMCSiteLocal(): boolean {
    return this.$multicastsTo(5);
  }

  isMCOrgLocal(): boolean {
    return this.$multicastsTo(8);
  }

  override hashCode(): int {
    return this.getAddress().reduce((hash, value, i) => (hash + (value << (24 - 8 * (i % 4)))) | 0, 0);
  }

  private $multicastsTo(scope: int): boolean {
    return this.isMulticastAddress() && (this.$bytes[1] & 0x0f) === scope;
  }
}
defineClass(Inet6Address, "java.net.Inet6Address");

function addressOf(name: string | null, bytes: Uint8Array, scope?: int): InetAddress {
  const isV4 = bytes.length === 4 || formatGroups(bytes).startsWith("0:0:0:0:0:ffff:");
  return isV4 ? new Inet4Address(name, bytes.slice(-4)) : new Inet6Address(name, bytes, scope);
}

function parsed(text: string): InetAddress | undefined {
  const { bytes, scope } = parseV6(text) ?? { bytes: parseV4(text) };
  return bytes && addressOf(null, bytes, scope);
}

function invalidLiteral(text: string): never {
  throw new IllegalArgumentException(`Invalid IP address literal: ${text}`);
}
