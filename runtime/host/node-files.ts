import type { FileHost } from "./files.ts";
import { builtin, nodeProcess, type NodeModules } from "./node-api.ts";

const fs = (): NodeModules["fs"] => builtin("fs");
const resolve = (path: string): string => builtin("path").resolve(path);

const ACCESS_BITS = { read: 4, write: 2, execute: 1 };

/** Node truncates to microseconds, so half of one keeps a rounding error from costing a whole one. */
function timeOf(nanos: bigint): number | Date {
  return nanos < 0n ? new Date(Number(nanos / 1_000_000n)) : (Number(nanos / 1000n) + 0.5) / 1e6;
}

const doomed = new Set<string>();

function removeDoomed(): void {
  for (const path of [...doomed].reverse()) {
    try {
      nodeFiles.remove(path);
    } catch {
      // The JVM, too, leaves what it cannot remove.
    }
  }
}

export const nodeFiles: FileHost = {
  get isWindows() {
    return nodeProcess.platform === "win32";
  },
  resolve,
  status(path, followLinks) {
    const found = (followLinks ? fs().statSync : fs().lstatSync)(path, { bigint: true });
    return {
      kind: found.isFile() ? "file" : found.isDirectory() ? "directory" : found.isSymbolicLink() ? "link" : "other",
      size: found.size,
      permissions: Number(found.mode) & 0o7777,
      key: `(dev=${found.dev.toString(16)},ino=${found.ino})`,
      modified: found.mtimeNs,
      accessed: found.atimeNs,
      created: found.birthtimeNs || found.mtimeNs,
    };
  },
  checkAccess: (path, access) => fs().accessSync(path, ACCESS_BITS[access]),
  list(path) {
    // `readdirSync` sorts the names, which the JVM does not.
    const directory = fs().opendirSync(path);
    try {
      const names: string[] = [];
      for (let entry = directory.readSync(); entry !== null; entry = directory.readSync()) names.push(entry.name);
      return names;
    } finally {
      directory.closeSync();
    }
  },
  makeDirectory: (path, permissions) => fs().mkdirSync(path, permissions),
  remove: (path) =>
    fs().lstatSync(path, { bigint: true }).isDirectory() ? fs().rmdirSync(path) : fs().unlinkSync(path),
  removeAtExit(path) {
    if (doomed.size === 0) nodeProcess.once("exit", removeDoomed);
    doomed.add(resolve(path));
  },
  rename: (from, to) => fs().renameSync(from, to),
  copy: (from, to) => fs().copyFileSync(from, to, fs().constants.COPYFILE_EXCL),
  link: (existing, path) => fs().linkSync(existing, path),
  symbolicLink: (target, path) => fs().symlinkSync(target, path),
  readLink: (path) => fs().readlinkSync(path),
  realPath: (path) => fs().realpathSync.native(path),
  setPermissions: (path, permissions) => fs().chmodSync(path, permissions),
  setTimes: (path, accessed, modified) => fs().utimesSync(path, timeOf(accessed), timeOf(modified)),
  space(path) {
    const { bsize, blocks, bfree, bavail } = fs().statfsSync(path, { bigint: true });
    return { total: bsize * blocks, free: bsize * bfree, usable: bsize * bavail };
  },
};
