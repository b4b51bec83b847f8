import type { FileHost } from "./files.ts";

export function refuseFiles(): never {
  throw Object.assign(new Error("There is no file system here."), { code: "ENOSYS" });
}

/** Paths can be built and compared, but nothing is behind them. */
export const noFiles: FileHost = {
  isWindows: false,
  resolve: (path) => (path === "." ? "/" : path),
  status: refuseFiles,
  checkAccess: refuseFiles,
  list: refuseFiles,
  makeDirectory: refuseFiles,
  remove: refuseFiles,
  removeAtExit() {},
  rename: refuseFiles,
  copy: refuseFiles,
  link: refuseFiles,
  symbolicLink: refuseFiles,
  readLink: refuseFiles,
  realPath: refuseFiles,
  setPermissions: refuseFiles,
  setTimes: refuseFiles,
  space: refuseFiles,
};
