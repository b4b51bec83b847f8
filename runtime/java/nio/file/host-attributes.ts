import { defineClass } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import type { FileStatus } from "../../../host/files.ts";
import { JavaObject } from "../../lang/Object.ts";
import { BasicFileAttributes } from "./attribute/BasicFileAttributes.ts";
import { FileTime } from "./attribute/FileTime.ts";

export class HostAttributes extends JavaObject implements BasicFileAttributes {
  private readonly status: FileStatus;

  constructor(status: FileStatus) {
    super();
    this.status = status;
  }

  lastModifiedTime(): FileTime {
    return FileTime.$ofNanos(this.status.modified);
  }

  lastAccessTime(): FileTime {
    return FileTime.$ofNanos(this.status.accessed);
  }

  creationTime(): FileTime {
    return FileTime.$ofNanos(this.status.created);
  }

  isRegularFile(): boolean {
    return this.status.kind === "file";
  }

  isDirectory(): boolean {
    return this.status.kind === "directory";
  }

  isSymbolicLink(): boolean {
    return this.status.kind === "link";
  }

  isOther(): boolean {
    return this.status.kind === "other";
  }

  size(): long {
    return this.status.size;
  }

  fileKey(): unknown {
    return this.status.key;
  }
}
defineClass(HostAttributes, "sun.nio.fs.UnixFileAttributes$UnixAsBasicFileAttributes", {
  implements: [BasicFileAttributes],
});
