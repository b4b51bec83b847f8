export * from "./BasicFileAttributes.ts";
export * from "./FileAttribute.ts";
export * from "./FileTime.ts";
export * from "./PosixFilePermission.ts";
export { PosixFilePermissions } from "./PosixFilePermissions.ts";
