export { Checksum } from "./Checksum.ts";
export { CRC32 } from "./CRC32.ts";
