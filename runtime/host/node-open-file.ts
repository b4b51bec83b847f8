// Apart from node-files.ts, because `PrintStream`, which is in every bundle, opens files by name.
import type { OpenFile, OpenMode } from "./files.ts";
import { builtin } from "./node-api.ts";

export function openNodeFile(path: string, mode: OpenMode): OpenFile {
  const { closeSync, constants, fstatSync, fsyncSync, ftruncateSync, openSync, readSync, writeSync } = builtin("fs");
  const flags =
    (mode.write ? (mode.read ? constants.O_RDWR : constants.O_WRONLY) : constants.O_RDONLY) |
    (mode.append ? constants.O_APPEND : 0) |
    (mode.create ? constants.O_CREAT : 0) |
    (mode.exclusive ? constants.O_EXCL : 0) |
    (mode.truncate ? constants.O_TRUNC : 0) |
    (mode.noFollow ? constants.O_NOFOLLOW : 0) |
    (mode.sync ? constants.O_SYNC : 0);
  const descriptor = openSync(path, flags, mode.permissions);
  return {
    read: (bytes, position) => readSync(descriptor, bytes, 0, bytes.length, position ?? null),
    write(bytes, position) {
      for (let done = 0; done < bytes.length;) {
        done += writeSync(
          descriptor,
          bytes,
          done,
          bytes.length - done,
          position === undefined ? null : position + done,
        );
      }
    },
    size() {
      const status = fstatSync(descriptor);
      return status.isFile() ? status.size : undefined;
    },
    truncate: (size) => ftruncateSync(descriptor, size),
    sync: () => fsyncSync(descriptor),
    close: () => closeSync(descriptor),
  };
}
