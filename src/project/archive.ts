/**
 * Reads a jar or zip in memory; nothing of it is written to disk. zlib does the unpacking, since it stops at a limit
 * and verifies checksums, which most zip libraries do not.
 */
import { readFileSync, statSync } from "node:fs";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { archiveTooLarge, damagedArchive } from "../diagnostics/reading.ts";
import { errorCodeOf } from "./errors.ts";
import type { FileTree } from "./file-tree.ts";

export const MAX_UNPACKED_BYTES = 128 * 1024 * 1024;

const DIRECTORY_END = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_END_64 = Buffer.from("PK\x06\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const IN_EXTRA_FIELD = 0xffffffff;
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0]);
const STORED = 0;
const DEFLATED = 8;

export class ArchiveFailure extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

interface Entry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  /** Its CRC-32 and size, as gzip ends with them. */
  readonly trailer: Buffer;
  readonly data: Buffer;
}

/** This and `read` throw an `ArchiveFailure`. `limit` is on all that is read, whatever sizes the archive claims. */
export function openArchive(path: string, limit: number = MAX_UNPACKED_BYTES): FileTree {
  const damaged = (reason: string): ArchiveFailure => new ArchiveFailure(damagedArchive(path, reason));
  const tooLarge = (): ArchiveFailure => new ArchiveFailure(archiveTooLarge(path, limit));
  if (statSync(path).size > limit) throw tooLarge();
  const entries = new Map<string, Entry>();
  for (const entry of entriesOf(readFileSync(path), damaged)) {
    if (entries.get(entry.name)?.trailer.equals(entry.trailer) === false && entry.name.endsWith(".java")) {
      throw damaged(`it has two different entries named ${entry.name}`);
    }
    entries.set(entry.name, entry);
  }

  let remaining = limit;
  function read(file: string): Uint8Array | undefined {
    const entry = entries.get(file);
    if (entry === undefined) return undefined;
    if (entry.isEncrypted) throw damaged(`${file} is encrypted`);
    if (entry.method !== STORED && entry.method !== DEFLATED) throw damaged(`${file} uses an unknown compression`);
    let bytes: Buffer;
    try {
      bytes = unpack(entry, remaining + 1);
    } catch (error) {
      throw errorCodeOf(error) === "ERR_BUFFER_TOO_LARGE" ? tooLarge() : damaged(`${file} is damaged`);
    }
    if (bytes.length > remaining) throw tooLarge();
    remaining -= bytes.length;
    return bytes;
  }
  return { files: [...entries.keys()].sort(), read, pathOf: (file) => `${path}!/${file}` };
}

function unpack({ method, data, trailer }: Entry, maxOutputLength: number): Buffer {
  // Slow to load, and most runs read no archive.
  const { gunzipSync, gzipSync } = process.getBuiltinModule("node:zlib");
  if (method === DEFLATED) return gunzipSync(Buffer.concat([GZIP_HEADER, data, trailer]), { maxOutputLength });
  if (!gzipSync(data, { level: 0 }).subarray(-8).equals(trailer)) throw new Error("The checksum differs.");
  return data;
}

/** The files of the central directory (PKWARE's APPNOTE, 4.3). */
function entriesOf(zip: Buffer, damaged: (reason: string) => Error): Entry[] {
  const end = zip.lastIndexOf(DIRECTORY_END);
  if (end < 0) throw damaged(zip.toString("latin1", 0, 2) === "PK" ? "it is cut short" : "it is not a zip archive");
  try {
    const end64 = end - 76;
    const is64 = end64 >= 0 && zip.subarray(end64, end64 + 4).equals(DIRECTORY_END_64);
    const size = is64 ? Number(zip.readBigUInt64LE(end64 + 40)) : zip.readUInt32LE(end + 12);
    const claimedStart = is64 ? Number(zip.readBigUInt64LE(end64 + 48)) : zip.readUInt32LE(end + 16);
    const start = (is64 ? end64 : end) - size;
    const entries: Entry[] = [];
    for (let at = start; at < start + size;) {
      if (zip.readUInt32LE(at) !== DIRECTORY_ENTRY) throw new RangeError("No entry begins here.");
      const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
      const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
      const wide = wideValues(zip.subarray(nameEnd, extraEnd));
      const [unpacked, packed, offset] = [24, 20, 42]
        .map((field) => zip.readUInt32LE(at + field))
        .map((value) => (value === IN_EXTRA_FIELD ? (wide.shift() ?? value) : value));
      // A launch script in front of the archive shifts every offset.
      const header = offset + start - claimedStart;
      const dataStart = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
      const trailer = Buffer.from(zip.subarray(at + 16, at + 24));
      trailer.writeUInt32LE(unpacked >>> 0, 4);
      const name = zip.toString("utf8", at + 46, nameEnd);
      if (!/[/\\]$/.test(name)) {
        entries.push({
          name: confined(name),
          isEncrypted: zip.readUInt16LE(at + 8) % 2 === 1,
          method: zip.readUInt16LE(at + 10),
          trailer,
          data: zip.subarray(dataStart, dataStart + packed),
        });
      }
      at = extraEnd + zip.readUInt16LE(at + 32);
    }
    return entries;
  } catch (error) {
    throw error instanceof RangeError ? damaged("its directory is damaged") : error;
  }
}

/** The 64-bit sizes and offset of an entry, if it has any. */
function wideValues(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

/** Without a root, a drive or `..`, so that it stays inside any folder that it is joined to. */
function confined(name: string): string {
  return name
    .split(/[/\\]/)
    .filter((part) => !/^[. ]*$|^[a-z]:$/i.test(part))
    .join("/");
}
