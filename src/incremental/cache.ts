/**
 * The cache on disk: one file for each project, program or script. It is only ever an economy, so a file that is damaged, of another
 * version or out of reach counts as missing. A file is replaced whole, so builds at once see one or the other's.
 */
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

const HEADER = "javats cache 1";
const MAX_CACHE_BYTES = 256 * 1024 * 1024;
/** The folder may be one that holds other things, which are never touched. */
const OWN_FILE = /^[0-9a-f]{64}\.javats(\.[0-9a-f-]{36})?$/;

/** Slow to load, and not needed by every thread that loads this module. */
const crypto = (): typeof import("node:crypto") => process.getBuiltinModule("node:crypto");

export const digest = (data: string | Uint8Array): string => crypto().createHash("sha256").update(data).digest("hex");

/** Undefined for a user without a home. */
export function cacheFolder(environment: NodeJS.ProcessEnv = process.env): string | undefined {
  const { JAVATS_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = environment;
  if (JAVATS_CACHE_DIR) return resolve(JAVATS_CACHE_DIR);
  const given = XDG_CACHE_HOME || (process.platform === "win32" && LOCALAPPDATA);
  if (given) return resolve(given, "javats");
  try {
    return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "javats");
  } catch {
    return undefined;
  }
}

export class CacheFile<Content> {
  private readonly folder: string;
  private readonly path: string;
  private readonly limit: number;

  constructor(folder: string, key: string, limit: number = MAX_CACHE_BYTES) {
    this.folder = folder;
    this.path = join(folder, `${digest(key)}.javats`);
    this.limit = limit;
  }

  read(): Content | undefined {
    const body = this.readBytes();
    return body && (JSON.parse(body.toString("utf8")) as Content);
  }

  write(content: Content): void {
    orNothing(() => this.writeBytes(Buffer.from(JSON.stringify(content))));
  }

  readBytes(): Buffer | undefined {
    const bytes = orNothing(() => readFileSync(this.path));
    if (!bytes) return undefined;
    const body = bytes.subarray(bytes.indexOf("\n") + 1);
    if (bytes.toString("latin1", 0, bytes.length - body.length) !== headerOf(body)) return undefined;
    orNothing(() => utimesSync(this.path, new Date(), new Date()));
    return body;
  }

  writeBytes(body: Uint8Array): void {
    const temporary = `${this.path}.${crypto().randomUUID()}`;
    orNothing(() => {
      // It holds what the sources say, which may be private.
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(temporary, Buffer.concat([Buffer.from(headerOf(body)), body]), { mode: 0o600 });
      renameSync(temporary, this.path);
      this.trim();
    });
    orNothing(() => rmSync(temporary, { force: true }));
  }

  /** Those used longest ago go first, with whatever a killed build left. */
  private trim(): void {
    const files = readdirSync(this.folder)
      .filter((name) => OWN_FILE.test(name))
      .map((name) => join(this.folder, name))
      .flatMap((path) => orNothing(() => ({ path, stats: statSync(path) })) ?? []);
    let total = 0;
    for (const { path, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs))
      if ((total += stats.size) > this.limit) rmSync(path, { force: true });
  }
}

const headerOf = (body: Uint8Array): string => `${HEADER} ${digest(body)}\n`;

function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
